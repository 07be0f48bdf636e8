import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { storageTrouble } from "./trouble";

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

/** How long a write waits for another process or thread, which may be making a large import. */
const BUSY_MILLISECONDS = 60_000;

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

  return drizzle({ client, casing: "snake_case" });
}

// Making a transaction function costs more than running one.
const runners = new WeakMap<Database, Sqlite.Transaction<(work: () => unknown) => unknown>>();

function runnerOf(db: Database): Sqlite.Transaction<(work: () => unknown) => unknown> {
  const runner = runners.get(db) ?? db.$client.transaction((work: () => unknown) => work());
  runners.set(db, runner);
  return runner;
}

/** Takes the write lock at once, so that what `work` reads still holds when it writes. */
export function writeTransaction<Result>(db: Database, work: () => Result): Result {
  return runnerOf(db).immediate(work) as Result;
}

/** Lets several queries see the database as it was at one moment. */
export function readTransaction<Result>(db: Database, work: () => Result): Result {
  return runnerOf(db).deferred(work) as Result;
}

/** For housekeeping, which is skipped while another writer has the lock or the disk takes no more. */
export function writeIfFree(db: Database, work: () => void): boolean {
  db.$client.pragma("busy_timeout = 0");

  try {
    writeTransaction(db, work);
    return true;
  } catch (error) {
    if (!storageTrouble(error)) throw error;
    return false;
  } finally {
    db.$client.pragma(`busy_timeout = ${BUSY_MILLISECONDS}`);
  }
}
