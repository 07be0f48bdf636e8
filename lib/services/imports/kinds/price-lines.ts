import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import type { PriceLine, PriceList } from "@/lib/engine/model/pricing/price-lists";
import { byName } from "@/lib/engine/model/wording";
import type { Column } from "@/lib/exchange/columns";
import { cellOf, decimalCell, type Cell } from "@/lib/exchange/sheet";
import type { Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import type { Kind } from "../kind";
import { mergeLines, storedLinesOf, type ListedLine } from "../merge-lines";
import { nameOrCode } from "../names";
import type { ImportPlanner } from "../planner";
import { endEarlierPrices } from "../prices/price-history";
import { listReader, planList } from "../prices/price-lists";
import {
  BREAK_TYPES,
  lineOf,
  problemsOf,
  productAttributes,
  readLine,
  readTier,
  type ReadRow,
} from "../prices/price-rows";
import { tierRows, type TierRow } from "../prices/price-tiers";
import { Revision } from "../revision";

function columnsOf(isForOneList: boolean): Column[] {
  return [
    { code: "list", name: "Price List", aliases: ["Price List Name"], required: !isForOneList },
    { code: "currency", name: "Currency" },
    { code: "attribute", name: "Product Attribute" },
    {
      code: "product",
      name: "Product",
      aliases: ["Item", "Item Number", "Product Value", "SKU"],
      required: true,
    },
    { code: "uom", name: "Unit", aliases: ["Unit of Measure"] },
    {
      code: "price",
      name: "Price",
      aliases: ["List Price", "Unit Price", "Value"],
      type: "number",
      required: true,
    },
    { code: "startDate", name: "Start Date", aliases: ["From", "Valid From"], type: "date" },
    { code: "endDate", name: "End Date", aliases: ["To", "Valid To"], type: "date" },
    { code: "precedence", name: "Precedence", type: "number" },
    { code: "formula", name: "Formula" },
    {
      code: "min",
      name: "Min Quantity",
      aliases: ["Min Qty", "Minimum Quantity", "From Quantity"],
      type: "number",
    },
    {
      code: "max",
      name: "Max Quantity",
      aliases: ["Max Qty", "Maximum Quantity", "To Quantity"],
      type: "number",
    },
    { code: "breakType", name: "Break Type" },
  ];
}

/** Qualifiers do not fit in a row, so a file neither holds nor touches a line that has them. */
function isUnqualified({ qualifiers, qualifierGroups }: PriceLine): boolean {
  return qualifiers.length === 0 && qualifierGroups.length === 0;
}

function plan(planner: ImportPlanner, only?: PriceList): void {
  const { table, named, options } = planner;
  const revision = new Revision(planner);
  const listOf = listReader(planner, only);
  const products = productAttributes(named);
  const hasBreaks = table.has("min") || table.has("max");

  const identity = ({ list, product, uom, startDate }: ListedLine): string =>
    joinKeys(
      list,
      product.attribute,
      String(product.value),
      table.has("uom") ? uom : "",
      table.has("startDate") ? startDate : "",
    );

  const byList = new Map<string, Map<string, (ListedLine & { id: string })[]>>();

  function storedAs(line: ListedLine): (ListedLine & { id: string })[] {
    const isInFile = (each: PriceLine): boolean =>
      isUnqualified(each) && (hasBreaks || !each.breaks);
    const lines =
      byList.get(line.list) ??
      groupBy(storedLinesOf(planner.caller.db, [line.list]).filter(isInFile), identity);

    byList.set(line.list, lines);
    return lines.get(identity(line)) ?? [];
  }

  const lineKey = ({ line, tier }: ReadRow): string =>
    joinKeys(identity(line), line.endDate, String(line.precedence), tier && "tier");

  const rows = planner.read(table, (row): ReadRow => {
    const list = listOf(row);
    const line = { ...readLine(planner, row, products), list: list.code };
    const read = { number: row.number, list, line, ...readTier(row, line) };

    if (storedAs(line).length > 1 && !(table.has("uom") && table.has("startDate")))
      row.refuse(
        "product",
        "The list has several lines for this. Add the columns Unit and Start Date to say which.",
      );

    planner.claim(row, "product", joinKeys(lineKey(read), String(read.tier?.min ?? 0)));
    return read;
  });

  const incoming = [...groupBy(rows, lineKey).values()].flatMap(([first, ...others]) => {
    if (!first) return [];

    const candidates = storedAs(first.line);
    const stored =
      candidates.find(({ endDate }) => endDate === first.line.endDate) ?? candidates[0];
    const numbers = [first, ...others].map(({ number }) => number);

    return { rows: numbers, value: lineOf([first, ...others], stored), stored };
  });

  for (const [list, lines] of groupBy(rows, (row) => row.list))
    planList(
      planner,
      revision,
      list,
      lines.map(({ line }) => line),
    );

  const stored = [...byList.values()].flatMap((lines) => [...lines.values()].flat());
  const inFile = new Set(incoming.map(({ value }) => identity(value)));
  const others = options.replace ? [] : stored.filter((line) => !inFile.has(identity(line)));

  const ended = table.has("startDate")
    ? endEarlierPrices([...incoming, ...others.map((line) => ({ value: line, stored: line }))])
    : [];
  if (ended.length > 0)
    planner.notice(
      "A price without an End Date ends on the day before its product’s next price starts.",
    );

  mergeLines(
    planner,
    revision.finish() ?? named,
    {
      incoming: [...incoming, ...ended.filter(({ rows }) => !rows)],
      stored,
      identity,
      isNear: (before, line) => before.endDate === line.endDate,
      whyNot: (line) => problemsOf(named, line)[0]?.text,
    },
    options.replace,
  );
}

function rowsOf(caller: Caller, only?: PriceList): Cell[][] {
  const { setup, pricingAttributes } = withNames(caller, loadDraft(caller));
  const { priceLists, formulas } = setup.pricing;
  const products = productAttributes({ pricingAttributes });

  return (only ? [only] : priceLists.toSorted(byName)).flatMap((list) => {
    const name = nameOrCode(priceLists, list.code);

    return storedLinesOf(caller.db, [list.code])
      .filter(isUnqualified)
      .flatMap(({ product, uom, startDate, endDate, precedence, formula, breaks, ...line }) => {
        const tiers: Partial<TierRow>[] = breaks ? tierRows(breaks) : [line];

        return tiers.map(({ price, min, max }) =>
          [
            ...[name, list.currency, nameOrCode(products, product.attribute), product.value, uom],
            ...[price && decimalCell(price), startDate, endDate, precedence],
            ...[
              formula && nameOrCode(formulas, formula),
              min,
              max,
              breaks && nameOrCode(BREAK_TYPES, breaks.type),
            ],
          ].map(cellOf),
        );
      });
  });
}

/** The lines of any list, or of one, which the file then need not name. */
export function priceLinesKind(only?: PriceList): Kind {
  return {
    code: only ? `price-lines:${only.code}` : "price-lines",
    name: only ? `Lines of ${only.name}` : "Price list lines",
    group: only ? "Price lists" : "Setup",
    help: "One row for each price, or for each tier of a price with breaks. A row updates the line with the same product, unit and start date. Lines with qualifiers are left alone.",
    lands: "draft",
    replaces:
      "the prices of these lists that are not in the file. Prices with qualifiers stay, and so do prices with breaks unless the file has Min Quantity",
    sample: only ? undefined : "price-lines.csv",
    isVariant: only !== undefined,
    layouts: [
      {
        name: "Price List Lines",
        columns: columnsOf(only !== undefined),
        together: ["list", "product"],
      },
    ],
    plan: (planner) => plan(planner, only),
    rows: (caller) => [rowsOf(caller, only)],
  };
}
