import { least, ZERO, type Decimal } from "../../model/decimal";
import { changesPrice } from "../../model/pricing/modifiers";
import { describeLimit } from "../../model/pricing/wording";
import type { Workings } from "../line-total";
import type { Run } from "../order";
import type { Candidate } from "./contest";
import { areRivals, resolveIncompatibility } from "./incompatibility";
import type { Ledger } from "./limits";

/** One that has nothing left to give must beat no other. */
function dropSpent(run: Run, { line, contest }: Workings, ledger: Ledger): void {
  for (const candidate of contest.candidates) {
    const spent = ledger.exhausted(line, candidate);
    if (!spent) continue;

    const { modifier } = candidate;
    const cause = `${describeLimit(run.words, spent, modifier.uom)} is used up.`;
    const text = `${modifier.name} was not given, as its ${cause}`;

    if (!line.manualPrice || !changesPrice(modifier))
      line.messages.push({ code: "LIMIT_REACHED", modifier: modifier.code, text });
    contest.drop(candidate, "notEligible", () => `Its ${cause}`);
  }
}

/** What has been given is part of the net order amount, and cannot be taken back for it. */
function dropLatecomers({ contest }: Workings): void {
  for (const candidate of contest.candidates) {
    const winner = contest.winners.find((each) => areRivals(each, candidate))?.modifier.name;
    if (winner === undefined) continue;

    const text = `It cannot go with ${winner}, which won before the net order amount was known.`;
    contest.drop(candidate, "beaten", () => text);
  }
}

/** A candidate's change to the list price, as its hard limits leave it. */
function effectOf({ line, price }: Workings, candidate: Candidate, ledger: Ledger): Decimal {
  const { quantity, part = 1 } = candidate;
  const full = candidate.benefit(price.amount).times(part);

  const units = ledger.tightest(line, candidate, "quantity")?.left;
  const size = units?.lt(quantity) ? full.abs().times(units).div(quantity) : full.abs();
  const allowed = least(size, ledger.tightest(line, candidate, "amount")?.left ?? size);

  return full.lt(ZERO) ? allowed.neg() : allowed;
}

/** Settles which of a line's candidates win, and gives those. The ones that wait stay candidates. */
export function settle(
  run: Run,
  workings: Workings,
  ledger: Ledger,
  waits: (candidate: Candidate) => boolean = () => false,
): Candidate[] {
  const { contest } = workings;
  const waiting = contest.candidates.filter(waits);

  contest.candidates = contest.candidates.filter((each) => !waiting.includes(each));
  dropSpent(run, workings, ledger);
  dropLatecomers(workings);
  resolveIncompatibility(contest, run.pricing.book.pricing.phases, (candidate) =>
    effectOf(workings, candidate, ledger),
  );

  const winners = contest.candidates;
  contest.winners.push(...winners);
  contest.candidates = waiting;
  return winners;
}
