import { Decimal } from "@/lib/engine/model/decimal";
import type { Typed, Value } from "@/lib/engine/model/values";
import { nameKey, type Named } from "@/lib/engine/model/wording";
import { cellOf, decimalCell, type Cell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import type { ItemKind, Items } from "../../setup/items";
import { kindOf } from "../../setup/kinds";
import type { Fields, SheetColumn } from "../../setup/kinds/sheet";
import { namedFinder } from "../names";
import type { ImportPlanner } from "../planner";
import { elementColumns, elementsOf, itemColumns, type Placed, type Sheet } from "./layout";

// One value to its cell, and back.

export function namedOfKind(items: Items, kind: ItemKind): Named[] {
  return [...items.values()].flatMap((item) => (item.kind === kind ? (item.value as Named) : []));
}

/** Gives the finder of what a column may name. */
function optionFinder(items: Items): (column: Placed, text: string) => Named | undefined {
  const finders = new Map<string, (text: string) => Named | undefined>();

  function optionsOf({ kind, choices = {} }: SheetColumn): Named[] {
    return kind
      ? namedOfKind(items, kind)
      : Object.entries(choices).map(([code, name]) => ({ code, name }));
  }

  return (column, text) => {
    const find = finders.get(column.code) ?? namedFinder(optionsOf(column));

    finders.set(column.code, find);
    return find(text);
  };
}

function typedOf(column: SheetColumn, fields: Fields): Typed {
  const { type = "text", object } = column;
  if (object) return { type: "reference", object };

  return column.typedBy?.(fields) ?? { type: type === "amount" ? "number" : type };
}

export function cellWriter(items: Items): (column: Placed, value: unknown) => Cell {
  const find = optionFinder(items);

  function write(column: Placed, value: unknown): Cell {
    if (typeof value !== "string") return cellOf(value as Value | undefined);
    if (column.type === "amount") return decimalCell(value);

    if (!column.kind && !column.choices) return value;

    // By name, unless that would find another or be parted.
    const name = find(column, value)?.name ?? value;
    return find(column, name)?.code === value && !(column.many && name.includes(";"))
      ? name
      : value;
  }

  return (column, value) =>
    Array.isArray(value)
      ? value.map((each) => write(column, each)).join("; ")
      : write(column, value);
}

/** The records that items name. Such a key is read as it is, even if its record has gone. */
function keysIn(sheet: Sheet, stored: Fields[]): Set<string> {
  const [own, others] = [itemColumns(sheet), elementColumns(sheet.list)];
  const keys = new Set<string>();

  function note(columns: Placed[], holder: Fields, fields: Fields): void {
    for (const column of columns.filter(({ field }) => holder[field] !== undefined)) {
      const { object } = typedOf(column, fields);
      if (object)
        for (const key of [holder[column.field]].flat()) keys.add(nameKey(object, String(key)));
    }
  }

  for (const fields of stored) {
    note(own, fields, fields);
    for (const element of elementsOf(sheet.list, fields)) note(others, element, fields);
  }
  return keys;
}

/** `fields` are those of the row's item, as far as they are read. An empty cell is `undefined`. */
export type ReadCell = (row: TableRow, column: Placed, fields: Fields) => unknown;

export function cellReader(planner: ImportPlanner, sheet: Sheet, stored: Fields[]): ReadCell {
  const find = optionFinder(planner.named.items);
  const keys = keysIn(sheet, stored);

  function readOption(row: TableRow, column: Placed, text: string): string {
    const { kind, choices = {} } = column;
    const whyNot = (): string =>
      kind
        ? `No ${kindOf({ kind }).label} has this code or name. Add or import it first.`
        : `Write one of: ${Object.values(choices).join(", ")}.`;

    return find(column, text)?.code ?? row.refuse(column.code, whyNot());
  }

  function read(row: TableRow, column: Placed, fields: Fields, cell: Cell): unknown {
    if (column.kind || column.choices) return readOption(row, column, String(cell));

    if (column.type === "amount") {
      const [amount, before] = [row.decimal(column.code), fields[column.field]];

      // 12.5 for 12.50 is no change.
      return amount && typeof before === "string" && Decimal(before).eq(amount) ? before : amount;
    }

    const { type, object } = typedOf(column, fields);
    if (object && keys.has(nameKey(object, String(cell)))) return String(cell);

    return planner.value(row, column.code, { type, object, name: column.name }, cell);
  }

  return (row, column, fields) => {
    const { code, key, many, fallback } = column;
    const text = key === "required" ? row.required(code) : row.text(code);

    if (text === "") return fallback;
    if (!many) return read(row, column, fields, row.cell(code));

    const parts = text.split(column.choices ? /[;,]/ : ";").flatMap((each) => each.trim() || []);
    return parts.map((each) => read(row, column, fields, each));
  };
}
