import { round, sum, ZERO, type Decimal } from "../model/decimal";
import { changesPrice, makesNetAmount } from "../model/pricing/modifiers";
import type { ListPrice } from "./list-price";
import type { Candidate, Contest } from "./modifiers/contest";
import type { Line } from "./order";

/** What a modifier does to one line. */
export interface Applied {
  candidate: Candidate;
  /** Signed, for the whole quantity. */
  amount: Decimal;
  /**
   * `unit` goes into the unit price, which is rounded. `sum` is for the line, so only the total is
   * rounded. `exact` is added after rounding, as it must reach the customer to the cent.
   */
  kind: "unit" | "sum" | "exact";
}

/** A line on its way from list price to selling price. */
export interface Workings {
  line: Line;
  price: ListPrice;
  contest: Contest;
  applied: Applied[];
}

export const amountOf = (applied: Applied[]): Decimal => sum(applied.map(({ amount }) => amount));

export function priceChanges(applied: Applied[]): Applied[] {
  return applied.filter(({ candidate }) => changesPrice(candidate.modifier));
}

/** Rounds an amount for the whole quantity by way of the price of one unit of the price list line. */
export function roundByUnit({ volume, decimals }: ListPrice, amount: Decimal): Decimal {
  return round(amount.div(volume), decimals.price).times(volume);
}

/** What the rules make of the line's whole quantity, before that is rounded to the currency. */
export function ruledAmount(price: ListPrice, applied: Applied[]): Decimal {
  const changes = priceChanges(applied);
  const rounded = changes.filter(({ kind }) => kind !== "exact");
  const amount = price.amount.plus(amountOf(rounded));
  const isSum = price.isSum || rounded.some(({ kind }) => kind === "sum");

  return (isSum ? amount : roundByUnit(price, amount)).plus(
    amountOf(changes.filter(({ kind }) => kind === "exact")),
  );
}

export function totalWith(price: ListPrice, applied: Applied[]): Decimal {
  return round(ruledAmount(price, applied), price.decimals.total);
}

export function listTotalOf(price: ListPrice): Decimal {
  return totalWith(price, []);
}

/** After line and group modifiers, or at the price by hand. */
export function netTotalOf({ line, price, applied }: Workings): Decimal {
  if (line.manualPrice) return round(line.manualPrice.times(line.quantity), price.decimals.total);

  return totalWith(
    price,
    applied.filter(({ candidate }) => makesNetAmount(candidate.modifier)),
  );
}

/** How far a modifier really moves what the customer pays, after rounding, in its own direction. */
export function realEffect(price: ListPrice, applied: Applied[], one: Applied): Decimal {
  if (!changesPrice(one.candidate.modifier)) return round(one.amount.abs(), price.decimals.total);

  const others = applied.filter((each) => each !== one);
  const change = totalWith(price, applied).minus(totalWith(price, others));

  return change.times(one.amount).gt(ZERO) ? change.abs() : ZERO;
}
