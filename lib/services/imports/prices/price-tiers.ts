import type { Breaks, Tier } from "@/lib/engine/model/pricing/breaks";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { isSamePriceLine } from "../../core/same-amounts";

// A spreadsheet gives a tier as "11 to 20". The engine has it as above 10, up to 20.

export interface TierRow {
  min?: number;
  max?: number;
  price: string;
}

/** A row without a Max Quantity ends where the next one starts. */
function tiersOf(rows: TierRow[]): Tier[] {
  const sorted = rows.toSorted((a, b) => (a.min ?? 0) - (b.min ?? 0));

  // "0 to 10, 10 to 20" and "0 to 2.5, 2.5 to 5" already give the quantity that a tier is above.
  const starts = sorted.map(({ min = 0 }, index) =>
    min === 0 || min === sorted[index - 1]?.max || !Number.isInteger(min) ? min : min - 1,
  );

  return sorted.map(({ max, price }, index) => {
    const to = max ?? starts[index + 1];
    return { from: starts[index] ?? 0, ...(to !== undefined && { to }), value: price };
  });
}

export function tierRows({ tiers }: Breaks): TierRow[] {
  return tiers.map(({ from, to, value }) => ({
    min: Number.isInteger(from) ? from + 1 : from,
    max: to,
    price: value,
  }));
}

/** What some rows make of a line. Rows that are as they were exported give the stored breaks. */
export function priceOf(
  rows: TierRow[],
  type: Breaks["type"] | undefined,
  stored: Breaks | undefined,
): Pick<PriceLine, "price" | "breaks"> {
  const tiers = tiersOf(rows);
  const [first, second] = tiers;

  if (
    stored &&
    (type ?? stored.type) === stored.type &&
    isSamePriceLine(tiers, tiersOf(tierRows(stored)))
  )
    return { price: undefined, breaks: stored };

  // Many price lists have a minimum of 1 on every row, and no breaks.
  if (!type && !second && first?.from === 0 && first.to === undefined)
    return { price: first.value, breaks: undefined };

  return { price: undefined, breaks: { ...stored, type: type ?? stored?.type ?? "point", tiers } };
}
