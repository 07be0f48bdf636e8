import { count, type SQL } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "@/db/connection";

export interface Page<Row> {
  rows: Row[];
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
}

type Wanted = string | number | undefined;

/** The page that a URL asks for, or the nearest that there is. */
function clampPage(wanted: Wanted, total: number, pageSize: number): number {
  return Math.max(1, Math.min(Math.floor(Number(wanted)) || 1, Math.ceil(total / pageSize)));
}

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
  wanted: Wanted,
  pageSize: number,
): Page<Row> {
  const page = clampPage(wanted, total, pageSize);
  const rows = query
    .limit(pageSize)
    .offset((page - 1) * pageSize)
    .all();

  return { rows, page, pageSize, total };
}

/** One page of rows that are all at hand. */
export function slicePage<Row>(all: Row[], wanted: Wanted, pageSize: number): Page<Row> {
  const page = clampPage(wanted, all.length, pageSize);
  return {
    rows: all.slice((page - 1) * pageSize, page * pageSize),
    page,
    pageSize,
    total: all.length,
  };
}
