import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

/** How long a write waits for another process or thread, which may be making a large import. */
export const BUSY_MILLISECONDS = 60_000;

/** The write-ahead log is emptied when it has grown past this. */
export const MOST_LOG_BYTES = 32 * 1024 * 1024;

export function databaseFile(dataDirectory: string): string {
  return path.join(dataDirectory, "orderwright.db");
}

export function openDatabase(dataDirectory: string): Database {
  mkdirSync(dataDirectory, { recursive: true, mode: 0o700 });

  const client = new Sqlite(databaseFile(dataDirectory), { timeout: BUSY_MILLISECONDS });
  client.pragma("journal_mode = WAL");
  client.pragma("foreign_keys = ON");
  // In WAL mode anything less may lose the last acknowledged writes in a power cut.
  client.pragma("synchronous = FULL");
  client.pragma(`journal_size_limit = ${MOST_LOG_BYTES}`);

  return drizzle({ client, casing: "snake_case" });
}
