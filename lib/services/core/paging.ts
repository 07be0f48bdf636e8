import { count, type SQL } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "@/db/connection";
import { clampPage, type Page, type WantedPage } from "@/lib/engine/model/paging";

export { slicePage, type Page } from "@/lib/engine/model/paging";

export function countRows(db: Database, table: SQLiteTable, where?: SQL): number {
  return db.select({ total: count() }).from(table).where(where).get()?.total ?? 0;
}

interface Pageable<Row> {
  limit(count: number): { offset(count: number): { all(): Row[] } };
}

/** One page of an ordered query that has `total` rows. */
export function readPage<Row>(
  query: Pageable<Row>,
  total: number,
  wanted: WantedPage,
  pageSize: number,
): Page<Row> {
  const page = clampPage(wanted, total, pageSize);
  const rows = query
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .all();

  return { rows, page, pageSize, total };
}
