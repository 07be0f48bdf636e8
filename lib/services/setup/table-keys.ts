import { getTableName, sql, type SQL } from "drizzle-orm";
import { getTableConfig, type SQLiteColumn, type SQLiteTable } from "drizzle-orm/sqlite-core";
import type { AnyKind, Part } from "./kinds/kind";

// A kind names its tables. How their rows are told apart and joined is read from Drizzle's schema.

export function primaryKeyOf(table: SQLiteTable): SQLiteColumn[] {
  const { columns, primaryKeys } = getTableConfig(table);
  return primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary);
}

/** The columns of a part's table that hold the primary key of its item. */
export function linkOf({ table }: Part, itemTable: SQLiteTable): SQLiteColumn[] {
  const link = getTableConfig(table)
    .foreignKeys.map((key) => key.reference())
    .find(({ foreignTable }) => foreignTable === itemTable);

  if (!link) throw new Error(`${getTableName(table)} has no key to ${getTableName(itemTable)}.`);
  return link.columns;
}

export function partsOf({ parts = {} }: AnyKind): [field: string, part: Part][] {
  return Object.entries(parts);
}

/** The values of some columns as one text, by which rows are compared and grouped. */
export function keyText(columns: SQLiteColumn[]): SQL<string> {
  return sql`json_array(${sql.join(columns, sql`, `)})`;
}
