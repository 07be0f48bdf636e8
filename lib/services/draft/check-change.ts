import { compileSetup } from "@/lib/engine/defaulting/compile";
import { ProblemError, type Problem } from "@/lib/engine/model/problems";
import type { Sandbox } from "@/lib/engine/model/sandbox";
import type { Setup } from "@/lib/engine/model/setup";
import { itemsOf, LIST_OF, withChanges, type Item, type ItemChanges } from "./items";
import type { LoadedSetup } from "./load-draft";

/** A problem inside the edited item gets the path of its field. Any other is about the whole edit. */
function atField(problem: Problem, setup: Setup, edited: Item | undefined): Problem {
  if (!edited || edited.kind === "attribute") return { ...problem, path: "" };

  const list = LIST_OF[edited.kind];
  const prefix = `${list}[${setup[list].length - 1}].`;
  return {
    ...problem,
    path: problem.path.startsWith(prefix) ? problem.path.slice(prefix.length) : "",
  };
}

/**
 * Compiles a setup as it would be with these changes, or throws what is wrong with them.
 * The last change is taken to be the one that a form is showing.
 */
export function compileWithChanges(
  base: Setup,
  changes: ItemChanges,
  sandbox: Sandbox,
): LoadedSetup {
  const setup = withChanges(base, changes);

  try {
    return { ...compileSetup(setup, sandbox), items: itemsOf(setup) };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;

    const edited = [...changes.values()].at(-1);
    throw new ProblemError(error.problems.map((problem) => atField(problem, setup, edited)));
  }
}
