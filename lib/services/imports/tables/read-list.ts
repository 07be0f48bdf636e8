import { unitFactors } from "@/db/schema/pricing-data";
import { repeats } from "@/lib/engine/model/collections";
import { unitConversion } from "@/lib/engine/model/conversion";
import { Decimal } from "@/lib/engine/model/decimal";
import { describeDay } from "@/lib/engine/model/wording";
import type { TableRow } from "@/lib/exchange/table-row";
import { today } from "../../core/environment";
import { canonicalJson, isSameJson } from "../../core/same-json";
import type { Fields, SheetList } from "../../setup/kinds/sheet";
import { recordLookup } from "../../setup/record-lookup";
import type { ImportPlanner } from "../planner";
import type { ReadCell } from "./cells";
import { elementCode, elementColumns, elementsOf } from "./layout";

// The list of an item, from its rows.

export interface Element {
  fields: Fields;
  /** None, if it is kept as it was. */
  row?: TableRow;
}

/** Runs a step on a row, so that a refusal can say which of the item's rows it is about. */
export type AtRow = <Result>(row: TableRow, step: () => Result) => Result;

/** Why a dated row does not count today, if it does not. */
export function whyNotCurrent(row: TableRow): string | undefined {
  const [start, end] = [row.date("startDate"), row.date("endDate")];

  if (end && end < today()) return `It ended on ${describeDay(end)}.`;
  return start && start > today() ? `It only starts on ${describeDay(start)}.` : undefined;
}

/** Gives what turns a row's quantity into the unit that its item is counted in. */
function unitConverter(planner: ImportPlanner): (row: TableRow, element: Fields) => unknown {
  const lookup = recordLookup(planner.caller.db);
  const units = planner.caller.db.select().from(unitFactors).all();

  return (row, { item, quantity }) => {
    const to = lookup("ITEM", String(item))?.UOM;
    if (typeof to !== "string" || typeof quantity !== "number") return quantity;

    const from = planner.key(row, "unit", "UOM");
    const convert =
      unitConversion({ units }, from, to, String(item)) ??
      row.refuse(
        "unit",
        `The item is counted in ${to}, and no unit factor leads there. Add one, or leave this column out to take the quantities as they are.`,
      );

    return convert(Decimal(quantity)).toNumber();
  };
}

export function elementKey(list: SheetList, element: Fields): string {
  const keys = Object.entries(list.columns).filter(([, { key }]) => key);
  return JSON.stringify(keys.map(([field]) => element[field]));
}

/** Gives the reader of an item's list. `item` has the list as it was, and the item's new fields. */
export function listReader(
  planner: ImportPlanner,
  list: SheetList,
  readCell: ReadCell,
): (rows: TableRow[], item: Fields, at: AtRow) => Element[] {
  const has = (field: string): boolean => planner.table.has(elementCode(field));
  const all = elementColumns(list);
  const given = all.filter(({ field }) => has(field));
  const fallbacks = Object.fromEntries(all.map(({ field, fallback }) => [field, fallback]));
  const inOwnUnit = unitConverter(planner);

  function readElement(row: TableRow, item: Fields, stored: Map<string, Fields>): Fields {
    const cells = Object.fromEntries(given.map((each) => [each.field, readCell(row, each, item)]));
    if (has("quantity") && row.text("unit")) cells.quantity = inOwnUnit(row, cells);

    return { ...fallbacks, ...stored.get(elementKey(list, cells)), ...cells };
  }

  /** A plain value that comes twice says nothing new. Other elements may disagree. */
  function withoutRepeats(elements: Required<Element>[], at: AtRow): Element[] {
    const repeated = new Set<Element>();

    for (const { item, first } of repeats(elements, ({ fields }) => elementKey(list, fields))) {
      const code = (given.find(({ key, field }) => key && item.fields[field]) ?? given[0])?.code;
      const reason = `Row ${first.row.number} has this already. Keep one of the two.`;

      if (list.columns.value) repeated.add(item);
      else at(item.row, () => item.row.refuse(code ?? "", reason));
    }
    return elements.filter((each) => !repeated.has(each));
  }

  function isSame(before: Fields[], after: Fields[]): boolean {
    const [was, is] = [before, after].map((elements) => elements.map(canonicalJson));
    return list.isRanked ? isSameJson(was, is) : isSameJson(was?.sort(), is?.sort());
  }

  return (rows, item, at) => {
    const before = elementsOf(list, item);
    const asBefore = before.map((fields) => ({ fields }));
    if (given.length === 0) return asBefore;

    const stored = new Map(before.map((each) => [elementKey(list, each), each]));

    const read = rows
      .filter((row) => given.some(({ code }) => row.cell(code) !== ""))
      .map((row) =>
        at(row, () => ({
          row,
          fields: readElement(row, item, stored),
          rank: row.numeric("rank") ?? Number.MAX_VALUE,
        })),
      )
      .sort((a, b) => a.rank - b.rank);

    if (
      isSame(
        before,
        read.map(({ fields }) => fields),
      )
    )
      return asBefore;

    const elements = withoutRepeats(read, at);
    const keys = new Set(elements.map(({ fields }) => elementKey(list, fields)));

    before.forEach((fields, place) => {
      if (list.fits?.(fields, has) === false && !keys.has(elementKey(list, fields)))
        elements.splice(place, 0, { fields });
    });
    return elements;
  };
}
