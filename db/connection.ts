import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { sql } from "drizzle-orm";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { dataRevisions } from "./schema/releases";
import { perDatabase } from "./statements";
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
const runnerOf = perDatabase((db) => db.$client.transaction((work: () => unknown) => work()));

const revisions = perDatabase((db) => ({
  read: db.select().from(dataRevisions).prepare(),
  raise: db
    .insert(dataRevisions)
    .values({ id: 1, revision: 1 })
    .onConflictDoUpdate({ target: dataRevisions.id, set: { revision: sql`revision + 1` } })
    .prepare(),
}));

/** Rises with every `writeTransaction`, in any process. */
export function dataRevision(db: Database): number {
  return revisions(db).read.get()?.revision ?? 0;
}

/** Takes the write lock at once, so that what `work` reads still holds when it writes. */
export function writeTransaction<Result>(db: Database, work: () => Result): Result {
  const isNested = db.$client.inTransaction;

  return runnerOf(db).immediate(() => {
    if (!isNested) revisions(db).raise.run();
    return work();
  }) as Result;
}

/** A write that is taken back again, unless `isKept` says otherwise once the work is done. */
export function trialTransaction<Result>(
  db: Database,
  work: () => Result,
  isKept: () => boolean,
): Result {
  db.$client.exec("begin immediate");

  try {
    revisions(db).raise.run();
    const result = work();

    if (isKept()) db.$client.exec("commit");
    return result;
  } finally {
    if (db.$client.inTransaction) db.$client.exec("rollback");
  }
}

/** Lets several queries see the database as it was at one moment. */
export function readTransaction<Result>(db: Database, work: () => Result): Result {
  return runnerOf(db).deferred(work) as Result;
}

/**
 * For housekeeping, which is skipped while another writer has the lock or the disk takes no more.
 * No rule can see what it writes, so the data revision stays.
 */
export function writeIfFree(db: Database, work: () => void): boolean {
  db.$client.pragma("busy_timeout = 0");

  try {
    runnerOf(db).immediate(work);
    return true;
  } catch (error) {
    if (!storageTrouble(error)) throw error;
    return false;
  } finally {
    db.$client.pragma(`busy_timeout = ${BUSY_MILLISECONDS}`);
  }
}
