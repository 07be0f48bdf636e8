import { withDistinctNames, type Column, type Layout } from "@/lib/exchange/columns";
import type { Item } from "../../setup/items";
import {
  DATE_COLUMNS,
  UNIT_COLUMN,
  type Fields,
  type KindSheet,
  type SheetColumn,
  type SheetColumns,
  type SheetList,
} from "../../setup/kinds/sheet";

export type Sheet = KindSheet<object>;

/** A column with the field that it fills, and its code in a table. */
export interface Placed extends SheetColumn {
  field: string;
  code: string;
}

// A heading is also matched to a column's code. These codes are no words, so that Owner or Item is
// never taken for the field of that name, and an element's fields are told from its item's.
export const itemCode = (field: string): string => `of item ${field}`;
export const elementCode = (field: string): string => `of element ${field}`;

function placed(columns: SheetColumns, codeOf = (field: string) => field): Placed[] {
  return Object.entries(columns).map(([field, each]) => ({ ...each, field, code: codeOf(field) }));
}

export function itemColumns({ columns }: Sheet): Placed[] {
  return placed(columns, itemCode);
}

export function elementColumns(list: SheetList | undefined): Placed[] {
  return placed(list?.columns ?? {}, elementCode);
}

/** These say how to read a row, and are not stored. */
function rowColumns(list: SheetList | undefined): Placed[] {
  return placed({
    ...(list?.isRanked && { rank: { name: "Rank", aliases: ["Priority"], type: "number" } }),
    ...(list?.hasUnits && { unit: UNIT_COLUMN }),
    ...(list?.isDated && DATE_COLUMNS),
  });
}

/** All columns, as a file has them from left to right. */
export function allColumns(sheet: Sheet): Placed[] {
  const own = itemColumns(sheet);
  const place = own.findIndex(({ field }) => field === sheet.list?.after) + 1 || own.length;

  return own.toSpliced(place, 0, ...elementColumns(sheet.list), ...rowColumns(sheet.list));
}

export function layoutOf(sheet: Sheet): Layout {
  const columns = allColumns(sheet).map(({ code, name, aliases, type, key }): Column => ({
    code,
    name,
    aliases,
    type: type === "amount" ? "number" : type,
    required: key === "required",
  }));

  const together = sheet.list && itemColumns(sheet).flatMap(({ key, code }) => (key ? code : []));
  return { name: sheet.name, columns: withDistinctNames(columns), together };
}

export function fieldsOf(sheet: Sheet, { value, owner }: Item): Fields {
  return { ...(sheet.toFields?.(value) ?? value), owner };
}

export function elementsOf(list: SheetList | undefined, fields: Fields): Fields[] {
  const elements = ((list && fields[list.field]) ?? []) as Fields[];
  return list?.columns.value ? elements.map((value) => ({ value })) : elements;
}

/** The other way round. */
export function listOf(list: SheetList, elements: Fields[]): unknown[] {
  return list.columns.value ? elements.map(({ value }) => value) : elements;
}
