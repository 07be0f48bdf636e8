import { countWording } from "@/lib/engine/model/wording";
import { RowError } from "@/lib/exchange/errors";
import type { TableRow } from "@/lib/exchange/table-row";
import { isSameJson } from "../../core/same-json";
import type { Item } from "../../setup/items";
import type { RegisteredKind } from "../../setup/kinds";
import type { Fields, RefuseField } from "../../setup/kinds/sheet";
import type { ImportPlanner } from "../planner";
import { cellWriter, type ReadCell } from "./cells";
import type { Subject } from "./find-items";
import {
  allColumns,
  elementCode,
  elementColumns,
  elementsOf,
  fieldsOf,
  itemCode,
  itemColumns,
  listOf,
  type Placed,
  type Sheet,
} from "./layout";
import { elementKey, listReader, type AtRow, type Element } from "./read-list";

export const MOST_NAMED = 10;

export type Rows = [TableRow, ...TableRow[]];

/** `current` are those of the rows that count for its list. */
type ReadItem = (
  subject: Subject,
  rows: Rows,
  current: TableRow[],
) => { item: Item; remark?: string };

function rowRunner(rows: Rows): AtRow {
  return (row, step) => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof RowError) || rows.length === 1) throw error;
      throw new RowError(error.reason, `row ${row.number}, ${error.where}`);
    }
  };
}

/** Gives the reader of one item from all its rows. What the file has no column for stays as it is. */
export function itemReader(
  planner: ImportPlanner,
  kind: RegisteredKind,
  sheet: Sheet,
  readCell: ReadCell,
): ReadItem {
  const { list } = sheet;
  const own = itemColumns(sheet);
  const given = own.filter(
    ({ code, field, key }) => planner.table.has(code) && !key && field !== "owner",
  );
  const fallbacks = Object.fromEntries(own.map(({ field, fallback }) => [field, fallback]));
  const codes = new Set(allColumns(sheet).map(({ code }) => code));
  const readList = list && listReader(planner, list, readCell);
  const writeCell = cellWriter(planner.named.items);

  /** It need be written in only one of the item's rows, and the others may not contradict it. */
  function readField(rows: Rows, column: Placed, fields: Fields, at: AtRow): unknown {
    const { code } = column;
    const [first = rows[0], ...others] = rows.filter((row) => row.cell(code) !== "");
    const value = at(first, () => readCell(first, column, fields));

    for (const row of others.filter((each) => each.cell(code) !== first.cell(code)))
      at(row, () => {
        if (!isSameJson([value], [readCell(row, column, fields)]))
          row.refuse(code, `Row ${first.number} has another value for the same ${kind.label}.`);
      });

    return value;
  }

  function parse(
    fields: Fields,
    before: Item | undefined,
    rows: Rows,
    elements: Element[],
  ): object {
    function refuseAt(row: TableRow, code: string, reason: string): never {
      if (!codes.has(code)) throw new RowError(reason);
      return rowRunner(rows)(row, () => row.refuse(code, reason));
    }

    const refuse: RefuseField = (field, reason) => {
      const code = itemCode(field);
      return refuseAt(rows.find((row) => row.cell(code) !== "") ?? rows[0], code, reason);
    };

    const input = sheet.fromFields?.(fields, before?.value, refuse) ?? fields;
    const { data, error } = kind.schema.safeParse(input);
    if (!error) return data;

    const { path = [], message = "" } = error.issues[0] ?? {};
    const [field, index, part = "value"] = path;
    const row = field === list?.field && elements[Number(index)]?.row;

    return row ? refuseAt(row, elementCode(String(part)), message) : refuse(String(field), message);
  }

  /** A long list is cut short in the review, so what it loses is said apart. */
  function describeLoss(before: Fields[], after: Element[]): string | undefined {
    if (!list) return undefined;

    const kept = new Set(after.map(({ fields }) => elementKey(list, fields)));
    const lost = before.filter((each) => !kept.has(elementKey(list, each)));
    if (lost.length === 0) return undefined;

    const names = lost.slice(0, MOST_NAMED).map((element) =>
      elementColumns(list)
        .filter(({ key, choices }) => key ?? choices)
        .flatMap((column) => writeCell(column, element[column.field]) || [])
        .join(" "),
    );
    const more = lost.length > MOST_NAMED ? " and more" : "";

    return `Takes away ${countWording(lost.length, list.noun, list.plural)}: ${names.join(", ")}${more}.`;
  }

  return (subject, rows, current) => {
    const at = rowRunner(rows);
    const before = planner.named.items.get(subject.key);
    const stored = before ? fieldsOf(sheet, before) : fallbacks;
    const { owner, ...fields }: Fields = { ...stored, ...subject.fields };

    for (const column of given) fields[column.field] = readField(rows, column, fields, at);

    const elements = readList?.(current, fields, at) ?? [];
    if (list)
      fields[list.field] = listOf(
        list,
        elements.map((each) => each.fields),
      );

    return {
      item: { kind: kind.name, owner, value: parse(fields, before, rows, elements) } as Item,
      remark: describeLoss(elementsOf(list, stored), elements),
    };
  };
}
