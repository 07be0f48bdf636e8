import { isObject } from "@/lib/engine/model/collections";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import { isSameJson } from "./same-json";

const AMOUNTS = ["price", "amount", "factor", "value"];

/** A price line, modifier or formula with each amount in its shortest spelling: 699.1 for 699.1000. */
export function withPlainAmounts<Row>(row: Row): Row {
  if (Array.isArray(row)) return row.map(withPlainAmounts) as Row;

  // The `value` of a qualifier, a product or a term is a key or a text, in which each digit counts.
  if (!isObject(row) || "attribute" in row || "term" in row) return row;

  const fields = Object.entries(row).map(([name, value]) =>
    AMOUNTS.includes(name) && typeof value === "string" && /^-?\d*\.?\d+$/.test(value)
      ? [name, toText(Decimal(value))]
      : [name, withPlainAmounts(value)],
  );
  return Object.fromEntries(fields) as Row;
}

export function isSamePriceLine(a: object | undefined, b: object | undefined): boolean {
  return isSameJson(a, b) || isSameJson(withPlainAmounts(a), withPlainAmounts(b));
}
