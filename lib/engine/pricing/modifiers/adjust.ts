import { groupBy } from "../../model/collections";
import { describeBenefit, describeLimit } from "../../model/pricing/wording";
import { round, sum, toText, ZERO, type Decimal } from "../../model/decimal";
import type { ListPrice } from "../list-price";
import { pricingProfile, type Line, type Run } from "../order";
import { benefitOf, isSum, type Benefit } from "./benefit";
import { resolveIncompatibility } from "./incompatibility";
import type { Ledger } from "./limits";
import type { Candidate, Contest } from "./qualify";

export interface Applied {
  candidate: Candidate;
  /** Signed, for the whole quantity. */
  amount: Decimal;
  isSum: boolean;
}

export function changesPrice({ candidate: { modifier } }: Applied): boolean {
  return modifier.type === "discount" || modifier.type === "surcharge";
}

/** Drops the candidates that have nothing to give, so that they beat no other. */
function benefitsOf(
  run: Run,
  line: Line,
  price: ListPrice,
  contest: Contest,
  ledger: Ledger,
): Map<Candidate, Benefit> {
  const benefits = new Map<Candidate, Benefit>();

  for (const candidate of contest.candidates) {
    const benefit = benefitOf(run, line, candidate, price.amount);
    const spent = benefit && line.sign > 0 && ledger.exhausted(line, candidate);

    if (!benefit) {
      contest.drop(
        candidate,
        "notEligible",
        () => `A volume of ${toText(candidate.volume)} is in none of its tiers.`,
      );
    } else if (spent) {
      const { name, code } = candidate.modifier;
      const cause = `${describeLimit(run.words, spent)} is used up.`;

      line.messages.push({
        code: "LIMIT_REACHED",
        modifier: code,
        text: `${name} was not given, as its ${cause}`,
      });
      contest.drop(candidate, "notEligible", () => `Its ${cause}`);
    } else {
      benefits.set(candidate, benefit);
    }
  }

  return benefits;
}

/** Settles which of a line's candidates apply, and what each comes to, bucket by bucket. */
export function adjust(
  run: Run,
  line: Line,
  price: ListPrice,
  contest: Contest,
  ledger: Ledger,
): Applied[] {
  const { book } = run.pricing;
  const benefits = benefitsOf(run, line, price, contest, ledger);
  const benefitOn = (candidate: Candidate, base: Decimal): Decimal =>
    benefits.get(candidate)?.(base) ?? ZERO;

  resolveIncompatibility(contest, book.pricing.phases, (candidate) =>
    benefitOn(candidate, price.amount),
  );

  function rounded(amount: Decimal, asSum: boolean): Decimal {
    const { decimals } = price.list;
    if (pricingProfile(run, "roundAdjustments") !== true) return amount;
    return asSum
      ? round(amount, decimals)
      : round(amount.div(line.quantity), decimals).times(line.quantity);
  }

  function apply(candidate: Candidate, base: Decimal): Applied {
    const { modifier } = candidate;
    const full = rounded(benefitOn(candidate, base), isSum(modifier));
    const amount = ledger.take(line, candidate, full);

    contest.note(
      candidate,
      "applied",
      () =>
        `${describeBenefit(run.words, modifier, book.formulas.get(modifier.formula ?? "")?.name)}.`,
    );
    return { candidate, amount, isSum: isSum(modifier) || !amount.eq(full) };
  }

  const buckets = [
    ...groupBy(contest.candidates, ({ modifier }) => modifier.bucket ?? Infinity),
  ].sort(([a], [b]) => a - b);
  const applied: Applied[] = [];

  for (const [bucket, candidates] of buckets) {
    const earlier = bucket === Infinity ? [] : applied.filter(changesPrice);
    const base = price.amount.plus(sum(earlier.map(({ amount }) => amount)));
    applied.push(...candidates.map((candidate) => apply(candidate, base)));
  }

  return applied;
}
