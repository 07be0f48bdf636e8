import { greatest, round, ZERO, type Decimal } from "../../model/decimal";
import { changesPrice, type Limit } from "../../model/pricing/modifiers";
import { describeBenefit, describeLimit } from "../../model/pricing/wording";
import { amountOf, priceChanges, realEffect, roundByUnit, totalWith } from "../line-total";
import type { Applied, Workings } from "../line-total";
import { pricingProfile, type Run } from "../order";
import type { PricingMessageCode } from "../result";
import { isSum } from "./benefit";
import type { Candidate } from "./contest";
import type { Balance, Ledger } from "./limits";

/** A winning modifier to apply to a line. A spread lump sum comes with this line's share. */
export interface Gift {
  candidate: Candidate;
  share?: Decimal;
}

interface Given extends Applied {
  /** The units that got the benefit. */
  quantity: Decimal;
  cutBy?: Limit;
  isFloored?: boolean;
}

export function hasFloor(run: Run): boolean {
  return pricingProfile(run, "allowNegativePrices") === false;
}

const bucketOf = ({ modifier }: Candidate): number => modifier.bucket ?? Number.MAX_SAFE_INTEGER;

export const inBucketOrder = (a: Candidate, b: Candidate): number => bucketOf(a) - bucketOf(b);

/** Within a bucket the order matters only to the floor, where surcharges must have been counted. */
function inTurn({ candidate: a }: Gift, { candidate: b }: Gift): number {
  const turn = ({ modifier: { level, type } }: Candidate): number =>
    2 * Number(level === "order") + Number(type === "discount");

  return inBucketOrder(a, b) || turn(a) - turn(b) || a.rank - b.rank;
}

function inFull(run: Run, { price }: Workings, earlier: Applied[], gift: Gift): Given {
  const { candidate, share } = gift;
  const { modifier, quantity } = candidate;
  if (share) return { candidate, quantity, amount: share, kind: "exact" };

  const before = priceChanges(earlier).filter(
    (each) => modifier.bucket !== undefined && bucketOf(each.candidate) < modifier.bucket,
  );
  const amount = candidate.benefit(price.amount.plus(amountOf(before)));
  const kind = isSum(modifier) ? "sum" : "unit";

  if (pricingProfile(run, "roundAdjustments") !== true)
    return { candidate, quantity, amount, kind };

  const rounded = kind === "sum" ? round(amount, price.decimals.total) : roundByUnit(price, amount);
  return { candidate, quantity, amount: rounded, kind };
}

function cutToQuantity(given: Given, balance: Balance | undefined): Given {
  if (!balance || given.quantity.lte(balance.left)) return given;

  const amount = given.amount.times(balance.left).div(given.quantity);
  return { ...given, amount, quantity: balance.left, kind: "exact", cutBy: balance.limit };
}

function cutToAmount(given: Given, balance: Balance | undefined): Given {
  if (!balance) return given;

  const { left, limit } = balance;
  const size = given.amount.abs();
  const quantity = size.gt(left) ? given.quantity.times(left).div(size) : given.quantity;

  return {
    ...given,
    amount: given.amount.lt(ZERO) ? left.neg() : left,
    quantity,
    kind: "exact",
    cutBy: limit,
  };
}

function stopAtZero(run: Run, { price }: Workings, earlier: Applied[], given: Given): Given {
  if (!hasFloor(run) || !changesPrice(given.candidate.modifier)) return given;

  const left =
    given.kind === "exact"
      ? totalWith(price, earlier)
      : price.amount.plus(amountOf(priceChanges(earlier)));
  const most = greatest(ZERO, left).neg();

  return given.amount.lt(most) ? { ...given, amount: most, isFloored: true } : given;
}

/** Applies each gift to the price that the earlier gifts left. `cuts` caps some amounts. */
function cascade(
  run: Run,
  workings: Workings,
  gifts: Gift[],
  ledger: Ledger,
  cuts: Map<Candidate, Balance>,
): Given[] {
  const { line, applied } = workings;
  const rounded: Given[] = [];
  const exact: Given[] = [];

  for (const gift of gifts) {
    const { candidate } = gift;
    const full = inFull(run, workings, [...applied, ...rounded, ...exact], gift);
    const units = ledger.tightest(line, candidate, "quantity");
    const limited = cutToAmount(cutToQuantity(full, units), cuts.get(candidate));

    (limited.kind === "exact" ? exact : rounded).push(
      stopAtZero(run, workings, [...applied, ...rounded], limited),
    );
  }

  // Exact sums come off after the price is rounded, so only now can they be held above zero.
  return exact.reduce(
    (given, one) => [...given, stopAtZero(run, workings, [...applied, ...given], one)],
    rounded,
  );
}

/**
 * What a gift really gives depends on how the price rounds with all the others. So any that then
 * goes past a hard amount is cut, and they are worked out again.
 */
function withinLimits(
  run: Run,
  workings: Workings,
  gifts: Gift[],
  ledger: Ledger,
  cuts = new Map<Candidate, Balance>(),
): Given[] {
  const { line, price, applied } = workings;
  const given = cascade(run, workings, gifts, ledger, cuts);

  for (const one of given.filter(({ candidate }) => !cuts.has(candidate))) {
    const balance = ledger.tightest(line, one.candidate, "amount");

    if (balance && realEffect(price, [...applied, ...given], one).gt(balance.left))
      return withinLimits(run, workings, gifts, ledger, cuts.set(one.candidate, balance));
  }

  return given;
}

function record(run: Run, workings: Workings, given: Given, ledger: Ledger): void {
  const { line, price, contest, applied } = workings;
  const { candidate, quantity, cutBy, isFloored } = given;
  const { modifier } = candidate;

  const amount = modifier.limits.length > 0 ? realEffect(price, applied, given) : ZERO;
  const isUsed = amount.gt(ZERO) || modifier.type === "terms";
  const passed = isUsed ? ledger.take(line, candidate, { quantity, amount }) : [];

  const deeds = passed.map((limit): [PricingMessageCode, string] => [
    "LIMIT_EXCEEDED",
    `was given, though it goes past its ${describeLimit(run.words, limit, modifier.uom)}.`,
  ]);
  if (cutBy)
    deeds.push([
      "LIMIT_REACHED",
      `was cut to the balance of its ${describeLimit(run.words, cutBy, modifier.uom)}.`,
    ]);
  if (isFloored) deeds.push(["PRICE_FLOOR", "was cut, so that the price stops at zero."]);

  // Under a price by hand, a discount is only shown.
  if (!line.manualPrice || !changesPrice(modifier)) {
    for (const [code, deed] of deeds)
      line.messages.push({ code, modifier: modifier.code, text: `${modifier.name} ${deed}` });
  }

  contest.note(candidate, "applied", () => {
    const formula = run.pricing.book.formulas.get(modifier.formula ?? "")?.name;
    const isShown = line.manualPrice && changesPrice(modifier);

    return [
      `${describeBenefit(run.words, modifier, formula)}.`,
      ...deeds.map(([, deed]) => `It ${deed}`),
      ...(isShown ? ["The price by hand replaces what it gives."] : []),
    ].join(" ");
  });
}

/** Gives a line its winners, bucket by bucket, as far as their limits and the floor allow. */
export function give(run: Run, workings: Workings, gifts: Gift[], ledger: Ledger): void {
  const given = withinLimits(run, workings, gifts.toSorted(inTurn), ledger);

  workings.applied.push(...given);
  for (const one of given) record(run, workings, one, ledger);
}
