import { isSameAmount } from "@/lib/engine/model/decimal";
import type { Breaks } from "@/lib/engine/model/pricing/breaks";
import type { CatalogAttribute } from "@/lib/engine/model/pricing/catalog";
import { ITEM_NUMBER } from "@/lib/engine/model/pricing/links";
import {
  priceLineSchema,
  type PriceLine,
  type PriceList,
} from "@/lib/engine/model/pricing/price-lists";
import { Report, type Problem } from "@/lib/engine/model/problems";
import { checkPriceLine } from "@/lib/engine/pricing/compile/check-lists";
import type { TableRow } from "@/lib/exchange/table-row";
import type { NamedSetup } from "../../setup/named-setup";
import type { ListedLine } from "../merge-lines";
import { findNamed, readNamed } from "../names";
import type { ImportPlanner } from "../planner";
import { priceOf, type TierRow } from "./price-tiers";

export const BREAK_TYPES = [
  { code: "point", name: "Point" },
  { code: "range", name: "Range" },
] as const;

export function productAttributes({
  pricingAttributes,
}: Pick<NamedSetup, "pricingAttributes">): (CatalogAttribute & { code: string })[] {
  return [...pricingAttributes].flatMap(([code, each]) =>
    each.context.type === "product" ? { ...each, code } : [],
  );
}

export function problemsOf({ pricing }: NamedSetup, line: PriceLine): Problem[] {
  const report = new Report();

  checkPriceLine(pricing.book, line, report);
  return report.problems;
}

export function readLine(
  planner: ImportPlanner,
  row: TableRow,
  products: ReturnType<typeof productAttributes>,
): PriceLine {
  const { setup } = planner.named;

  const attribute =
    findNamed(products, row.text("attribute") || ITEM_NUMBER) ??
    row.refuse(
      "attribute",
      `The product attributes are: ${products.map(({ name }) => name).join(", ")}.`,
    );
  row.required("product");

  const optional = {
    uom: row.text("uom") ? planner.key(row, "uom", "UOM") : undefined,
    startDate: row.date("startDate"),
    endDate: row.date("endDate"),
    precedence: row.numeric("precedence"),
    formula: row.text("formula")
      ? readNamed(row, "formula", setup.pricing.formulas, "There is no such formula.").code
      : undefined,
  };

  const line = planner.parse(row, priceLineSchema, {
    product: { attribute: attribute.code, value: planner.value(row, "product", attribute) },
    price: row.decimal("price"),
    ...Object.fromEntries(Object.entries(optional).filter(([code]) => row.has(code))),
  });

  for (const { path, text } of problemsOf(planner.named, line))
    row.refuse(path.split(".")[0] || "price", text);

  return line;
}

export interface ReadRow {
  number: number;
  list: PriceList;
  line: ListedLine;
  /** Given if the row is one tier of its line. */
  tier?: TierRow;
  breakType?: Breaks["type"];
}

export function readTier(row: TableRow, { price }: PriceLine): Pick<ReadRow, "tier" | "breakType"> {
  const [min, max] = [row.numeric("min"), row.numeric("max")];
  const breakType = row.text("breakType")
    ? readNamed(row, "breakType", BREAK_TYPES, "Write Point or Range.").code
    : undefined;

  // Without the column Break Type, a row with no quantities may be the first tier of its product.
  const mayBeTier =
    (row.has("min") || row.has("max")) && !row.has("breakType") && !row.text("formula");
  if (min === undefined && max === undefined && !breakType && !mayBeTier) return {};

  if (row.text("formula")) row.refuse("formula", "A line has either a formula or price breaks.");
  if ((min ?? 0) < 0) row.refuse("min", "Enter a quantity of 0 or more.");
  if (max !== undefined && (max <= 0 || max < (min ?? 0)))
    row.refuse("max", "Enter more than 0, and at least the Min Quantity.");

  return { tier: { min, max, price: price ?? row.required("price") }, breakType };
}

/** The line that the rows of one product make. A price of 12.5 for 12.50 is no change. */
export function lineOf(
  [first, ...others]: [ReadRow, ...ReadRow[]],
  stored: PriceLine | undefined,
): ListedLine {
  const tiers = [first, ...others].flatMap(({ tier }) => tier ?? []);
  const line = {
    ...first.line,
    ...(first.tier ? priceOf(tiers, first.breakType, stored?.breaks) : { breaks: undefined }),
  };

  return stored?.price && isSameAmount(stored.price, line.price)
    ? { ...line, price: stored.price }
    : line;
}
