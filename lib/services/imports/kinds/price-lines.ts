import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import { Decimal } from "@/lib/engine/model/decimal";
import type { CatalogAttribute } from "@/lib/engine/model/pricing/catalog";
import {
  priceLineSchema,
  priceListSchema,
  type PriceLine,
  type PriceList,
} from "@/lib/engine/model/pricing/price-lists";
import { Report, type Problem } from "@/lib/engine/model/problems";
import { byName } from "@/lib/engine/model/wording";
import { checkPriceLine } from "@/lib/engine/pricing/compile/check-lists";
import type { Column } from "@/lib/exchange/columns";
import { cellOf, decimalCell, type Cell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import { codeFor } from "../../core/naming";
import type { Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import type { Kind } from "../kind";
import { mergeLines, storedLinesOf, type ListedLine } from "../merge-lines";
import { findNamed, findNamesake, nameOrCode, readNamed } from "../names";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";

const ITEM_NUMBER = "ITEM.NUMBER";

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
  ];
}

/** Breaks and qualifiers do not fit in a row, so a file neither holds nor touches such lines. */
function isPlain({ breaks, qualifiers, qualifierGroups }: PriceLine): boolean {
  return !breaks && qualifiers.length === 0 && qualifierGroups.length === 0;
}

function productAttributes({
  pricingAttributes,
}: NamedSetup): (CatalogAttribute & { code: string })[] {
  return [...pricingAttributes].flatMap(([code, each]) =>
    each.context.type === "product" ? { ...each, code } : [],
  );
}

const CURRENCIES_BY_SIGN: Record<string, RegExp> = {
  "€": /EUR/,
  "£": /GBP/,
  "¥": /JPY|CNY/,
  $: /^(?!EUR|GBP|JPY|CNY)/,
};

/** Gives the reader of a row's price list. With a currency, a list that is not there is made. */
function listReader(
  planner: ImportPlanner,
  revision: Revision,
  only?: PriceList,
): (row: TableRow) => PriceList {
  const lists = [...planner.named.setup.pricing.priceLists];

  return (row) => {
    const name = only ? row.text("list") || only.code : row.required("list");
    const currency = row.text("currency") && planner.key(row, "currency", "CURRENCY");
    let list = currency && !only ? findNamesake(lists, name) : findNamed(lists, name);

    if (only && list !== only)
      row.refuse(
        "list",
        `This is not ${only.name}. To fill several lists at once, import it as Price list lines.`,
      );

    if (!list) {
      if (!currency)
        row.refuse(
          "list",
          "There is no such price list. Make it first, or give its Currency in the file.",
        );

      list = planner.parse(
        row,
        priceListSchema,
        { code: codeFor(name, lists), name, currency },
        { name: "list" },
      );
      lists.push(list);
      revision.put({ kind: "priceList", value: list });
    }

    if (currency && currency !== list.currency)
      row.refuse("currency", `${list.name} is in ${list.currency}.`);

    const sign = /[$€£¥]/.exec(row.text("price"))?.[0];
    if (sign && !CURRENCIES_BY_SIGN[sign]?.test(list.currency))
      row.refuse("price", `${list.name} is in ${list.currency}.`);

    return list;
  };
}

function problemsOf({ pricing }: NamedSetup, line: PriceLine): Problem[] {
  const report = new Report();

  checkPriceLine(pricing.book, line, report);
  return report.problems;
}

function readLine(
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

function plan(planner: ImportPlanner, only?: PriceList): void {
  const { table, named } = planner;
  const revision = new Revision(planner);
  const listOf = listReader(planner, revision, only);
  const products = productAttributes(named);

  const identity = ({ list, product, uom, startDate }: ListedLine): string =>
    joinKeys(
      list,
      product.attribute,
      String(product.value),
      table.has("uom") ? uom : "",
      table.has("startDate") ? startDate : "",
    );

  const byList = new Map<string, Map<string, (ListedLine & { id: string })[]>>();

  const incoming = planner.read(table, (row) => {
    const value = { ...readLine(planner, row, products), list: listOf(row).code };

    const lines =
      byList.get(value.list) ??
      groupBy(storedLinesOf(planner.caller.db, [value.list]).filter(isPlain), identity);
    byList.set(value.list, lines);

    const [stored, another] = lines.get(identity(value)) ?? [];
    const isTold = table.has("uom") && table.has("startDate");

    if (another && !isTold)
      row.refuse(
        "product",
        "The list has several lines for this. Add the columns Unit and Start Date to say which.",
      );
    planner.claim(
      row,
      "product",
      joinKeys(identity(value), value.endDate, String(value.precedence)),
    );

    // 12.5 for 12.50 is no change.
    const isSamePrice = stored?.price && value.price && Decimal(stored.price).eq(value.price);
    return { rows: [row.number], value: isSamePrice ? { ...value, price: stored.price } : value };
  });

  const stored = [...byList.values()].flatMap((lines) => [...lines.values()].flat());
  mergeLines(
    planner,
    revision.finish() ?? named,
    {
      incoming,
      stored,
      identity,
      isNear: (before, line) => before.endDate === line.endDate,
      whyNot: (line) => problemsOf(named, line)[0]?.text,
    },
    planner.options.replace,
  );
}

function rowsOf(caller: Caller, only?: PriceList): Cell[][] {
  const named = withNames(caller, loadDraft(caller));
  const { priceLists, formulas } = named.setup.pricing;
  const products = productAttributes(named);

  return (only ? [only] : priceLists.toSorted(byName)).flatMap((list) => {
    const name = nameOrCode(priceLists, list.code);

    return storedLinesOf(caller.db, [list.code])
      .filter(isPlain)
      .map(({ product, uom, price, startDate, endDate, precedence, formula }) =>
        [
          ...[name, list.currency, nameOrCode(products, product.attribute), product.value, uom],
          ...[
            price && decimalCell(price),
            startDate,
            endDate,
            precedence,
            formula && nameOrCode(formulas, formula),
          ],
        ].map(cellOf),
      );
  });
}

/** The lines of any list, or of one, which the file then need not name. */
export function priceLinesKind(only?: PriceList): Kind {
  return {
    code: only ? `price-lines:${only.code}` : "price-lines",
    name: only ? `Lines of ${only.name}` : "Price list lines",
    group: only ? "Price lists" : "Setup",
    help: "One row for each price. A row updates the line with the same product, unit and start date. Lines with price breaks or qualifiers are left alone.",
    lands: "draft",
    replaces: "the lists’ other lines, but none with breaks or qualifiers",
    sample: only ? undefined : "price-lines.csv",
    isVariant: only !== undefined,
    layouts: [{ name: "Price List Lines", columns: columnsOf(only !== undefined) }],
    plan: (planner) => plan(planner, only),
    rows: (caller) => [rowsOf(caller, only)],
  };
}
