import { groupBy } from "../../model/collections";
import { ZERO } from "../../model/decimal";
import { isGivenOnce, makesNetAmount } from "../../model/pricing/modifiers";
import { countWording } from "../../model/wording";
import type { ListedModifier } from "../compile/modifier-index";
import { netTotalOf, type Workings } from "../line-total";
import { tryLine, type Run } from "../order";
import type { OrderAmounts } from "../order-amounts";
import type { Candidate } from "./contest";
import { give } from "./give";
import { areRivals } from "./incompatibility";
import type { Ledger } from "./limits";
import { qualify } from "./qualify";
import { settle } from "./settle";
import { spread } from "./spread";

/** Gives an order's lines their modifiers. The lines that it returns still have a price. */
export function adjustOrder(
  run: Run,
  lines: Workings[],
  amounts: OrderAmounts,
  ledger: Ledger,
): Set<Workings> {
  const priced = new Set(lines);
  const late = amounts.suppliesNet ? run.pricing.book.needNetAmount : new Set<ListedModifier>();

  /** A formula that fails leaves its line without a price, unless that is by hand. */
  function attempt<Result>(workings: Workings, work: () => Result): Result | undefined {
    const { line, contest } = workings;
    const done = tryLine(run, line, () => ({ result: work() }));
    if (done) return done.result;

    contest.candidates = [];
    if (line.manualPrice) return undefined;

    priced.delete(workings);
    ledger.giveBack(line);
    return undefined;
  }

  /** Line by line, as what one takes from a limit may change which modifier is best for the next. */
  function giveWinners(waits?: (candidate: Candidate, all: Candidate[]) => boolean): void {
    for (const workings of priced) {
      const all = workings.contest.candidates;

      attempt(workings, () => {
        const gifts = settle(run, workings, ledger, waits && ((each) => waits(each, all)))
          .filter(({ modifier }) => !isGivenOnce(modifier))
          .map((candidate) => ({ candidate }));

        give(run, workings, gifts, ledger);
      });
    }
  }

  /**
   * A lump sum is spread over the lines on which its modifier won, so all those lines are settled
   * first.
   */
  function spreadSums(isDue: (candidate: Candidate) => boolean): void {
    const won = [...priced].flatMap((workings) =>
      workings.contest.winners
        .filter((candidate) => isGivenOnce(candidate.modifier) && isDue(candidate))
        .map((candidate) => ({ workings, candidate })),
    );

    for (const [, all] of [...groupBy(won, (each) => each.candidate.rank)].sort(
      ([a], [b]) => a - b,
    )) {
      const bearers = all.flatMap((each) => {
        const { workings, candidate } = each;
        const whole = priced.has(workings) && attempt(workings, () => candidate.benefit(ZERO));
        return whole ? { ...each, whole } : [];
      });

      const [first] = bearers;
      if (!first) continue;

      const values = bearers.map(({ workings }) => netTotalOf(workings));
      const shares = spread(first.whole, values, first.workings.price.decimals.total);

      bearers.forEach(({ workings, candidate }, index) =>
        give(run, workings, [{ candidate, share: shares[index] }], ledger),
      );
    }
  }

  /**
   * Whether a modifier may be settled after the net order amount is known. A line discount is part
   * of that amount, so it may not, and nor may its rivals.
   */
  function canWait(candidate: Candidate, all: Candidate[]): boolean {
    return !all.some(
      (each) => makesNetAmount(each.modifier) && (each === candidate || areRivals(each, candidate)),
    );
  }

  amounts.supplyListAmount(lines);
  qualify(run, amounts, lines, (listed) => !late.has(listed));
  giveWinners(late.size > 0 ? canWait : undefined);
  spreadSums(({ modifier }) => makesNetAmount(modifier));

  amounts.supplyNetAmount([...priced]);

  if (late.size > 0) {
    qualify(run, amounts, [...priced], (listed) => late.has(listed));
    giveWinners();
  }
  spreadSums(({ modifier }) => !makesNetAmount(modifier));

  for (const { line, applied, contest } of priced) {
    run.log?.push(
      `Line ${line.index + 1}: ${countWording(applied.length, "modifier")} applied, of ${countWording(contest.verdicts.length, "candidate")}.`,
    );
  }

  return priced;
}
