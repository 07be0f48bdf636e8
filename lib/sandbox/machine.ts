import vm from "node:vm";
import packaged from "@jitl/quickjs-singlefile-cjs-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
} from "quickjs-emscripten-core";
import { MEMORY_BYTES, STACK_BYTES } from "./limits";
import { snapshot } from "./snapshot";

// Node hands this CommonJS package over whole, and bundlers its default export. Given the whole,
// newVariant would silently drop the memory limit.
const variant = ("default" in packaged ? packaged.default : packaged) as QuickJSSyncVariant;

const PAGE_BYTES = 64 * 1024;
const INITIAL_BYTES = 16 * 1024 * 1024;

export type Ending<Result> = { result: Result } | { stopped: "time" | "crash" };

/** Runs `work` on the context as it was prepared, and stops it, whatever it is doing, when time is up. */
export type Machine<Prepared> = <Result>(
  milliseconds: number,
  work: (prepared: Prepared) => Result,
) => Ending<Result>;

// QuickJS's own interrupt never fires inside a built-in, but V8 can end any running code.
const timedScript = new vm.Script("work()");
const timedGlobals = vm.createContext({});

function withinTime<Result>(milliseconds: number, work: () => Result): Ending<Result> {
  timedGlobals.work = work;

  try {
    const timeout = Math.ceil(milliseconds);
    return { result: timedScript.runInContext(timedGlobals, { timeout }) as Result };
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    return { stopped: timedOut ? "time" : "crash" };
  } finally {
    timedGlobals.work = undefined;
  }
}

/**
 * After each run the module's memory is put back as `prepare` left it. That is quicker than a new
 * context, leaves nothing for the next run to see, and mends a hard stop, which leaves QuickJS
 * half-way through its work. Its stack pointer is put back by the return of an enclosing call.
 */
export async function loadMachine<Prepared>(
  prepare: (context: QuickJSContext) => Prepared,
): Promise<Machine<Prepared>> {
  // QuickJS's own memory limit misses some allocations. A maximum on its memory misses none.
  const memory = new WebAssembly.Memory({
    initial: INITIAL_BYTES / PAGE_BYTES,
    maximum: MEMORY_BYTES / PAGE_BYTES,
  });
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmMemory: memory }),
  );

  let enclosed = (): void => undefined;
  const outer = quickJs.newContext();
  const enclose = outer.newFunction("enclose", () => enclosed());
  const nothing = outer.undefined;

  const context = quickJs.newContext();
  context.runtime.setMaxStackSize(STACK_BYTES);

  const prepared = prepare(context);
  const restore = snapshot(memory);

  return <Result>(milliseconds: number, work: (prepared: Prepared) => Result) => {
    let ending: Ending<Result> = { stopped: "crash" };

    enclosed = () => {
      ending = withinTime(milliseconds, () => work(prepared));
    };

    try {
      outer.callFunction(enclose, nothing).dispose();
    } catch {
      // The stop damaged what the enclosing call needed. Restoring mends that too.
    }

    restore();
    return ending;
  };
}
