import type { Data } from "./data";
import type { Decimal } from "./decimal";

/** Turns an amount of one unit or currency into the other. */
export type Convert = (amount: Decimal) => Decimal;

export const unchanged: Convert = (amount) => amount;

/** A table's row serves both ways: multiplying one way, and dividing the other. */
function convertBy(row: { from: string }, factor: string, from: string): Convert {
  return (amount) => (row.from === from ? amount.times(factor) : amount.div(factor));
}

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

  return rate && convertBy(rate, rate.rate, from);
}

/** Converts a quantity. An item's own factor goes before a general one. */
export function unitConversion(
  data: Pick<Data, "units">,
  from: string,
  to: string,
  item: string | null,
): Convert | undefined {
  if (from === to) return unchanged;

  const rows = (data.units ?? []).filter(
    (each) => joins(each, from, to) && Number(each.factor) > 0,
  );
  const row = rows.find((each) => each.item === item) ?? rows.find((each) => !each.item);

  return row && convertBy(row, row.factor, from);
}
