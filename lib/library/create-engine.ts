import { compileSetup } from "../engine/compile-setup";
import { engineOn, type Engine } from "../engine/engine";
import type { Data } from "../engine/model/data";
import { parse } from "../engine/model/problems";
import { setupSchema, type SetupInput } from "../engine/model/setup";
import { loadSandbox } from "../sandbox";

/** Checks and compiles a setup. A bad one is refused with a `ProblemError`. */
export async function createEngine(setup: SetupInput, data: Data = {}): Promise<Engine> {
  const sandbox = await loadSandbox();
  const compiled = compileSetup(parse(setupSchema, setup), sandbox);

  return engineOn({ compiled, data, sandbox });
}
