import type { PricingContext } from "@/lib/engine/model/pricing/contexts";
import { TYPE_NAMES } from "@/lib/engine/model/type-names";

const { text, number, date, boolean } = TYPE_NAMES;

export const DATA_TYPES = { text, number, date, boolean };

/** A column as E-Business Suite spells it. */
export function columnName(
  { type }: Pick<PricingContext, "type">,
  column: number | undefined,
): string {
  return column === undefined ? "" : `${type.toUpperCase()}_ATTRIBUTE${column}`;
}
