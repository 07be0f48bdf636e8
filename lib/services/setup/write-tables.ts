import { and, eq, getTableName, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { refuse } from "../core/result";
import type { Item } from "./items";
import { ALL_KINDS, itemKey, kindOf, type RegisteredKind } from "./kinds";
import type { Row } from "./kinds/kind";
import { linkOf, partsOf, primaryKeyOf } from "./table-keys";

function rowOf(item: Item): Row {
  const { owner, rowKey } = kindOf(item);

  return {
    ...item.value,
    ...(owner && { [owner.column]: item.owner }),
    key: rowKey?.(item.value, item.owner ?? ""),
  };
}

/** Its parts go with it. Gives the position that it had, for the row that may take its place. */
function deleteRow(db: Database, item: Item): unknown {
  const { table } = kindOf(item);
  const row = rowOf(item);
  const isIt = and(...primaryKeyOf(table).map((column) => eq(column, row[column.name])));

  return db.delete(table).where(isIt).returning().get()?.position;
}

/** In a table that keeps positions, a row without one goes last. */
function insertRows(db: Database, item: Item, version: number, position: unknown): void {
  const kind = kindOf(item);
  const row = rowOf(item);
  const last = sql`(select coalesce(max(position), 0) + 1 from ${kind.table})`;

  db.insert(kind.table)
    .values({ ...row, version, position: position ?? last })
    .run();

  const key = primaryKeyOf(kind.table).map(({ name }) => row[name]);

  for (const [field, part] of partsOf(kind)) {
    const link = Object.fromEntries(
      linkOf(part, kind.table).map(({ name }, index) => [name, key[index]]),
    );

    for (const [index, element] of (row[field] as never[]).entries()) {
      db.insert(part.table)
        .values({ ...(part.toRow?.(element) ?? element), ...link, position: index })
        .run();
    }
  }
}

/** A setup can compile and yet name something that is not there, such as an entity's application. */
function requireNamedRows(db: Database, kind: RegisteredKind): void {
  for (const table of [kind.table, ...partsOf(kind).map(([, part]) => part.table)]) {
    const [broken] = db.all<{ parent: string }>(sql`PRAGMA foreign_key_check(${table})`);
    if (!broken) continue;

    const missing = ALL_KINDS.find((each) => getTableName(each.table) === broken.parent);
    const what = missing?.label ?? broken.parent.replaceAll("_", " ");
    refuse("NOT_FOUND", "", `The ${what} that this ${kind.label} names is not in the draft.`);
  }
}

/**
 * Takes the old items out, then puts the new ones in, so that two rules can swap precedences.
 * A row that others refer to is missing in between, so foreign keys are checked at the commit.
 */
export function replaceItems(db: Database, old: Item[], fresh: Item[], version: number): void {
  db.run(sql`PRAGMA defer_foreign_keys = ON`);

  const positions = new Map(old.map((item) => [itemKey(item), deleteRow(db, item)]));
  for (const item of fresh) insertRows(db, item, version, positions.get(itemKey(item)));

  for (const kind of new Set(fresh.map(kindOf))) requireNamedRows(db, kind);
}
