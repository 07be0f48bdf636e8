import { z } from "zod";
import { decimalSchema } from "./shapes";

const QUANTITY_HELP = "Enter a quantity of 0 or more.";
const quantitySchema = z.number(QUANTITY_HELP).min(0, QUANTITY_HELP);

/** Holds for `from` < quantity ≤ `to`. */
const tierSchema = z.strictObject({
  from: quantitySchema,
  to: quantitySchema.optional(),
  value: decimalSchema,
});

export const breaksSchema = z.strictObject({
  /** `point` values every unit at the tier reached, `range` each slice at its own tier. */
  type: z.enum(["point", "range"]),
  tiers: z.array(tierSchema).min(1, "Add at least one tier."),
  /** The attribute whose value is where a range starts. */
  accumulate: z.string().optional(),
});

export type Tier = z.output<typeof tierSchema>;
export type Breaks = z.output<typeof breaksSchema>;

/** Where tiers leave a gap or overlap, in words. Both are allowed, but seldom meant. */
export function unevenTiers(tiers: Pick<Tier, "from" | "to">[]): string[] {
  const sorted = tiers.toSorted((a, b) => a.from - b.from);

  return sorted.flatMap(({ from }, index) => {
    const below = sorted[index - 1];
    const end = below?.to ?? Infinity;

    if (below && end < from) return `No tier holds for more than ${end} up to ${from}.`;
    return below && end > from ? `Two tiers hold above ${from}, and the lower one wins.` : [];
  });
}
