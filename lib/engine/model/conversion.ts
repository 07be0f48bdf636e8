import type { Data } from "./data";
import { ONE, type Decimal } from "./decimal";

/** Turns an amount of one unit or currency into the other. */
export type Convert = (amount: Decimal) => Decimal;

export const unchanged: Convert = (amount) => amount;

const joins = (row: { from: string; to: string }, a: string, b: string): boolean =>
  (row.from === a && row.to === b) || (row.from === b && row.to === a);

/** By the latest rate on or before the day. Of two of one day, the one stated this way round wins. */
export function currencyConversion(
  data: Pick<Data, "rates">,
  from: string,
  to: string,
  day: string,
): Convert | undefined {
  if (from === to) return unchanged;

  const [rate] = (data.rates ?? [])
    .filter((each) => joins(each, from, to) && each.date <= day && Number(each.rate) > 0)
    .sort(
      (a, b) => b.date.localeCompare(a.date) || Number(b.from === from) - Number(a.from === from),
    );

  // A rate serves both ways: multiplying one way, and dividing the other.
  return (
    rate && ((amount) => (rate.from === from ? amount.times(rate.rate) : amount.div(rate.rate)))
  );
}

/** The way from one unit to another: what to multiply by, and what to divide by. */
type Chain = [times: Decimal, over: Decimal];

/**
 * Converts a quantity by the shortest chain of factors, such as pallet to box to each.
 * An item's own factor goes before a general one.
 */
export function unitConversion(
  data: Pick<Data, "units">,
  from: string,
  to: string,
  item: string | null,
): Convert | undefined {
  if (from === to) return unchanged;

  const rows = (data.units ?? [])
    .filter((each) => (!each.item || each.item === item) && Number(each.factor) > 0)
    .sort((a, b) => Number(!a.item) - Number(!b.item));

  // A map is walked in the order in which it grows, so the nearest units come first.
  const chains = new Map<string, Chain>([[from, [ONE, ONE]]]);

  for (const [unit, [times, over]] of chains) {
    // Divided last, so that nothing is cut off on the way.
    if (unit === to) return (amount) => amount.times(times).div(over);

    for (const row of rows) {
      if (row.from === unit && !chains.has(row.to))
        chains.set(row.to, [times.times(row.factor), over]);
      if (row.to === unit && !chains.has(row.from))
        chains.set(row.from, [times, over.times(row.factor)]);
    }
  }

  return undefined;
}
