import type { Report } from "../../model/problems";
import { perObject } from "../../model/remembering";

/**
 * An edit changes one row among thousands. This keeps what each row compiled to, for as long as the
 * row and its basis are the very same objects. The basis of a condition is the catalog, and that of
 * a rule is its compiled condition. A row with a problem is compiled each time.
 */
export function compiledOnce<Compiled>(): (
  basis: object,
  row: object,
  report: Report,
  compile: () => Compiled,
) => Compiled {
  const knownIn = perObject<object, WeakMap<object, Compiled>>(() => new WeakMap());

  return (basis, row, { problems }, compile) => {
    const known = knownIn(basis);
    if (known.has(row)) return known.get(row) as Compiled;

    const before = problems.length;
    const compiled = compile();

    if (problems.length === before) known.set(row, compiled);
    return compiled;
  };
}
