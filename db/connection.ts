import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

export const DATABASE_FILE = "orderwright.db";

/** How long a write waits for another process or thread, which may be making a large import. */
const BUSY_MILLISECONDS = 60_000;

export function openDatabase(dataDirectory: string): Database {
  mkdirSync(dataDirectory, { recursive: true });

  const client = new Sqlite(path.join(dataDirectory, DATABASE_FILE), {
    timeout: BUSY_MILLISECONDS,
  });
  client.pragma("journal_mode = WAL");
  client.pragma("foreign_keys = ON");
  // In WAL mode anything less may lose the last acknowledged writes in a power cut.
  client.pragma("synchronous = FULL");

  return drizzle({ client, casing: "snake_case" });
}

export function migrateDatabase(db: Database, packageRoot: string): void {
  migrate(db, { migrationsFolder: path.join(packageRoot, "db", "migrations") });
}

/** Takes the write lock at once, so that what `work` reads still holds when it writes. */
export function writeTransaction<Result>(db: Database, work: () => Result): Result {
  return db.$client.transaction(work).immediate();
}

/** Lets several queries see the database as it was at one moment. */
export function readTransaction<Result>(db: Database, work: () => Result): Result {
  return db.$client.transaction(work).deferred();
}
