import { ProblemError, type Problem } from "@/lib/engine/model/problems";
import type { Sandbox } from "@/lib/engine/model/sandbox";
import { pathOfItem } from "./item-paths";
import type { ItemChanges } from "./items";
import { loadSetup, type LoadedSetup } from "./load-draft";
import { withChanges } from "./setup-items";

/** A problem inside the edited item gets the path of its field. Any other is about the whole edit. */
function atField(problem: Problem, itemPath: string | undefined): Problem {
  const isInside = itemPath !== undefined && problem.path.startsWith(`${itemPath}.`);
  return { ...problem, path: isInside ? problem.path.slice(itemPath.length + 1) : "" };
}

/**
 * Compiles a setup as it would be with these changes, or throws what is wrong with them.
 * The last change is taken to be the one that a form is showing.
 */
export function compileWithChanges(
  base: LoadedSetup,
  changes: ItemChanges,
  sandbox: Sandbox,
): LoadedSetup {
  const setup = withChanges(base.setup, changes);

  try {
    return loadSetup(setup, sandbox, base.pricing.lines, base);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;

    const edited = [...changes.values()].at(-1);
    throw new ProblemError(
      error.problems.map((problem) => atField(problem, edited && pathOfItem(setup, edited))),
    );
  }
}
