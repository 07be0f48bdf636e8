import { joinKeys } from "../../model/collections";
import type { Run } from "../run";
import { cover, waysOf } from "./cover";
import { allPegs, type Detour, type Need, type Peg } from "./need";

// A component is met by the first way that works, which may use up what a sibling needs. A plan
// that fails is then made again, with a detour for one of the components that took what is lacking.

type Detours = Map<string, Detour>;

/** The combinations of ways are without number, so only so many are tried for one day. */
const MOST_RETRIES = 60;

/** What a peg competes for with others. The members of a family share their supply. */
function subjectOf({ setup }: Run, { need, capacity }: Peg): string | undefined {
  if (capacity) return joinKeys("capacity", capacity.kind, capacity.code);
  return need && joinKeys(setup.familyOf.get(need.item)?.item ?? need.item, need.warehouse);
}

/** The other ways to get a component that would free some of what the failed plan lacked. */
function detoursFrom(run: Run, failed: Peg, taken: Detours): Detours[] {
  const pegs = allPegs(failed);
  const choices = pegs.filter(({ need, isMet }) => need && isMet && waysOf(run, need).length > 0);
  if (choices.length === 0) return [];

  const lacking = new Set(pegs.flatMap((each) => (each.isMet ? [] : (subjectOf(run, each) ?? []))));
  const isLacking = (each: Peg): boolean => lacking.has(subjectOf(run, each) ?? "");

  return choices.flatMap((choice) => {
    const { need, way = -1, children } = choice;
    if (!need) return [];

    const before = taken.get(need.path) ?? { way: 0, leavesStock: false };
    const hasNextWay = way >= before.way && way + 1 < waysOf(run, need).length;
    const changes: Partial<Detour>[] = [];

    if (hasNextWay && children.some((child) => allPegs(child).some(isLacking)))
      changes.push({ way: way + 1 });
    if (children[0]?.kind === "stock" && isLacking(choice)) changes.push({ leavesStock: true });

    return changes.map((change) => new Map(taken).set(need.path, { ...before, ...change }));
  });
}

/**
 * Plans a line's need and takes the supply. If no plan works, returns the first plan, to explain
 * why.
 */
export function plan(run: Run, need: Need): Peg {
  const mark = run.ledger.mark();
  const first = cover(run, need);
  if (first.isMet) return first;

  const waiting = detoursFrom(run, first, new Map());
  const tried = new Set<string>();

  for (let detours; tried.size < MOST_RETRIES && (detours = waiting.shift());) {
    const key = String([...detours].map((each) => JSON.stringify(each)).sort());
    if (tried.has(key)) continue;

    tried.add(key);
    run.ledger.rollBack(mark);

    const next = cover(run, { ...need, detours });
    if (next.isMet) return next;

    waiting.unshift(...detoursFrom(run, next, detours));
  }

  run.ledger.rollBack(mark);
  return first;
}
