import { getTableColumns, inArray, sql } from "drizzle-orm";
import type { SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "@/db/connection";
import type { Section } from "@/db/schema/releases";
import { groupBy } from "@/lib/engine/model/collections";
import type { Item } from "./items";
import type { RegisteredKind } from "./kinds";
import type { Row } from "./kinds/kind";
import { kindsIn } from "./setup-items";
import { keyText, linkOf, partsOf, primaryKeyOf } from "./table-keys";

/** An item as it was read, with the version of its row. */
export interface StoredItem {
  item: Item;
  version: number;
}

/** By kind and primary key. */
export type StoredItems = Map<string, StoredItem>;

/** A row as a setup spells it: without nulls, bookkeeping, or the columns that name its owner. */
function fieldsOf(row: Row, ownerColumns: (string | undefined)[]): Row {
  const dropped = ["key", "position", "version", ...ownerColumns];

  return Object.fromEntries(
    Object.entries(row).filter(([name, value]) => value !== null && !dropped.includes(name)),
  );
}

function rowsWith(
  db: Database,
  table: SQLiteTable,
  key: SQLiteColumn[],
  ids: string[],
): { id: string; row: Row }[] {
  const row = getTableColumns(table);
  const wanted = sql`(select value from json_each(${JSON.stringify(ids)}))`;

  return db
    .select({ id: keyText(key), row })
    .from(table)
    .where(inArray(keyText(key), wanted))
    .orderBy(row.position ?? sql`rowid`)
    .all()
    .map(({ id, row }) => ({ id, row: row ?? {} }));
}

function readItems(db: Database, kind: RegisteredKind, ids: string[]): Map<string, Item> {
  const { name, table, owner, schema } = kind;

  const parts = partsOf(kind).map(([field, part]) => {
    const link = linkOf(part, table);
    const rows = groupBy(rowsWith(db, part.table, link, ids), ({ id }) => id);

    return (id: string): Row => ({
      [field]: (rows.get(id) ?? [])
        .map(({ row }) =>
          fieldsOf(
            row,
            link.map((column) => column.name),
          ),
        )
        .map((fields) => part.fromRow?.(fields) ?? fields),
    });
  });

  return new Map(
    rowsWith(db, table, primaryKeyOf(table), ids).map(({ id, row }) => {
      const fields = Object.assign(
        fieldsOf(row, [owner?.column]),
        ...parts.map((part) => part(id)),
      );
      const item = {
        kind: name,
        value: schema.parse(fields),
        ...(owner && { owner: row[owner.column] }),
      };

      return [id, item as Item];
    }),
  );
}

/** The draft's items of one section. One whose version is as in `before` is not read again. */
export function readSection(db: Database, section: Section, before?: StoredItems): StoredItems {
  const stored: StoredItems = new Map();

  for (const kind of kindsIn(section)) {
    const { position, key } = getTableColumns(kind.table);
    const storedKey = (id: string): string => `${kind.name} ${id}`;

    const rows = db
      .select({ id: keyText(primaryKeyOf(kind.table)), version: sql<number>`version` })
      .from(kind.table)
      .orderBy(position ?? (kind.owner ? undefined : key) ?? sql`rowid`)
      .all();

    const changed = rows.filter(
      ({ id, version }) => before?.get(storedKey(id))?.version !== version,
    );
    const fresh =
      changed.length > 0
        ? readItems(
            db,
            kind,
            changed.map(({ id }) => id),
          )
        : undefined;

    for (const { id, version } of rows) {
      const item = fresh?.get(id) ?? before?.get(storedKey(id))?.item;
      if (item) stored.set(storedKey(id), { item, version });
    }
  }

  return stored;
}
