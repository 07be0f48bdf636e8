import { groupBy } from "../../model/collections";
import { EXCLUSIVE, type Phase } from "../../model/pricing/modifiers";
import type { Decimal } from "../../model/decimal";
import type { Candidate, Contest } from "./contest";

const differ = (a: number, b: number): number => Number(a > b) - Number(a < b);

function precedenceText(precedence: number): string {
  return Number.isFinite(precedence) ? String(precedence) : "none";
}

/** Whether at most one of two modifiers can apply to a line. */
export function areRivals({ modifier: a }: Candidate, { modifier: b }: Candidate): boolean {
  const groups = [a.incompatibility, b.incompatibility];
  const inOneGroup = a.incompatibility !== undefined && a.incompatibility === b.incompatibility;

  if (a.phase === b.phase && (inOneGroup || groups.includes(EXCLUSIVE))) return true;
  return a.substitute !== undefined && a.substitute.term === b.substitute?.term;
}

/**
 * Leaves one winner in each incompatibility group of each phase, and one for each term.
 * `effectOf` gives a candidate's change to the list price, so the lowest is the best price.
 */
export function resolveIncompatibility(
  contest: Contest,
  phases: Phase[],
  effectOf: (candidate: Candidate) => Decimal,
): void {
  const byPrecedence = {
    compare: (a: Candidate, b: Candidate) => differ(a.precedence, b.precedence),
    word: (a: Candidate, b: Candidate) =>
      `by precedence, ${precedenceText(a.precedence)} against ${precedenceText(b.precedence)}`,
  };
  const byPrice = {
    compare: (a: Candidate, b: Candidate) => effectOf(a).cmp(effectOf(b)),
    word: () => "as it gives the better price",
  };
  const byCode = {
    compare: (a: Candidate, b: Candidate) => a.rank - b.rank,
    word: () => "in a tie, by the order of their codes",
  };

  function settle(rivals: Candidate[], tests: (typeof byPrecedence)[], where: string): Candidate {
    const decider = (a: Candidate, b: Candidate): typeof byPrecedence =>
      tests.find(({ compare }) => compare(a, b) !== 0) ?? byCode;
    const winner = rivals.reduce((best, next) =>
      decider(best, next).compare(best, next) <= 0 ? best : next,
    );

    for (const loser of rivals.filter((each) => each !== winner)) {
      contest.drop(
        loser,
        "beaten",
        () => `${winner.modifier.name} won ${where} ${decider(winner, loser).word(winner, loser)}.`,
      );
    }
    return winner;
  }

  for (const [sequence, inPhase] of groupBy(contest.candidates, ({ modifier }) => modifier.phase)) {
    const isBestPrice = phases.some(
      (phase) => phase.sequence === sequence && phase.resolve === "bestPrice",
    );
    const tests = isBestPrice ? [byPrice, byPrecedence] : [byPrecedence, byPrice];

    const groups = groupBy(inPhase, ({ modifier }) => modifier.incompatibility);
    const exclusive = groups.get(EXCLUSIVE);

    if (exclusive) {
      const { modifier } = settle(exclusive, tests, `the exclusive group of phase ${sequence}`);
      const rest = inPhase.filter((each) => !exclusive.includes(each));
      rest.forEach((each) =>
        contest.drop(each, "beaten", () => `${modifier.name} is exclusive in phase ${sequence}.`),
      );
      continue;
    }

    for (const [group, rivals] of groups) {
      if (group !== undefined)
        settle(rivals, tests, `incompatibility group ${group} of phase ${sequence}`);
    }
  }

  // A term can become only one thing.
  for (const [term, rivals] of groupBy(
    contest.candidates,
    ({ modifier }) => modifier.substitute?.term,
  )) {
    if (term !== undefined) settle(rivals, [byPrecedence], "the same term");
  }
}
