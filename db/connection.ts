import { mkdirSync, statSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { sql } from "drizzle-orm";
import { drizzle, type BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { dataRevisions } from "./schema/releases";
import { perDatabase } from "./statements";
import { storageTrouble } from "./trouble";

export type Database = BetterSQLite3Database & { $client: Sqlite.Database };

/** How long a write waits for another process or thread, which may be making a large import. */
const BUSY_MILLISECONDS = 60_000;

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

// Making a transaction function costs more than running one.
const runnerOf = perDatabase((db) => db.$client.transaction((work: () => unknown) => work()));

/** The rows of `dataRevisions`. Orders come all day, and most imports need not mind them. */
const [EDITS, CALLS] = [1, 2];

const revisions = perDatabase((db) => ({
  read: db.select().from(dataRevisions).prepare(),
  raise: db
    .insert(dataRevisions)
    .values({ id: sql.placeholder("id"), revision: 1 })
    .onConflictDoUpdate({ target: dataRevisions.id, set: { revision: sql`revision + 1` } })
    .prepare(),
}));

/** Rises with every write, in any process. With `exceptCalls`, not with a call that commits. */
export function dataRevision(db: Database, { exceptCalls = false } = {}): number {
  return revisions(db)
    .read.all()
    .reduce((sum, { id, revision }) => (exceptCalls && id === CALLS ? sum : sum + revision), 0);
}

/** The row that the open write transaction of a connection has raised. */
const raised = new WeakMap<Database, number>();

function transact<Result>(db: Database, id: number, work: () => Result): Result {
  if (db.$client.inTransaction) return runnerOf(db).immediate(work) as Result;

  return runnerOf(db).immediate(() => raising(db, id, work)) as Result;
}

function raising<Result>(db: Database, id: number, work: () => Result): Result {
  revisions(db).raise.run({ id });
  raised.set(db, id);

  try {
    return work();
  } finally {
    raised.delete(db);
  }
}

/**
 * Makes something anew only when the data has changed. Inside a write that may change the data,
 * and may yet be taken back, it is made each time.
 */
export function perRevision<Made>(
  make: (db: Database) => Made,
  options: { exceptCalls?: boolean } = {},
): (db: Database) => Made {
  const kept = new WeakMap<Database, { revision: number; made: Made }>();

  return (db) => {
    const writing = raised.get(db);
    if (writing === EDITS || (writing === CALLS && !options.exceptCalls)) return make(db);

    const revision = dataRevision(db, options);
    let known = kept.get(db);

    if (known?.revision !== revision) kept.set(db, (known = { revision, made: make(db) }));
    return known.made;
  };
}

/** Takes the write lock at once, so that what `work` reads still holds when it writes. */
export function writeTransaction<Result>(db: Database, work: () => Result): Result {
  return transact(db, EDITS, work);
}

/** As `writeTransaction`, for an order system's call. It changes no record and no setup. */
export function callTransaction<Result>(db: Database, work: () => Result): Result {
  return transact(db, CALLS, work);
}

/** A write that is taken back again, unless `isKept` says otherwise once the work is done. */
export function trialTransaction<Result>(
  db: Database,
  work: () => Result,
  isKept: () => boolean,
): Result {
  db.$client.exec("begin immediate");

  try {
    const result = raising(db, EDITS, work);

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

function waitingAtMost<Result>(db: Database, milliseconds: number, work: () => Result): Result {
  db.$client.pragma(`busy_timeout = ${milliseconds}`);

  try {
    return work();
  } finally {
    db.$client.pragma(`busy_timeout = ${BUSY_MILLISECONDS}`);
  }
}

/**
 * For housekeeping, which is skipped while another writer has the lock or the disk takes no more.
 * No rule can see what it writes, so the data revision stays.
 */
export function writeIfFree(db: Database, work: () => void, patience = 0): boolean {
  try {
    waitingAtMost(db, patience, () => runnerOf(db).immediate(work));
    return true;
  } catch (error) {
    if (!storageTrouble(error)) throw error;
    return false;
  }
}

function isLocked(db: Database): boolean {
  try {
    waitingAtMost(db, 0, () => runnerOf(db).immediate(() => {}));
    return false;
  } catch (error) {
    return (error as { code?: string }).code === "SQLITE_BUSY";
  }
}

/** Waits out a long write such as an import. SQLite's own wait would stop the whole thread. */
export async function whenUnlocked(db: Database): Promise<void> {
  const end = Date.now() + BUSY_MILLISECONDS;
  while (isLocked(db) && Date.now() < end) await setTimeout(20);
}

/**
 * SQLite starts its log afresh only at a moment when nobody is reading, and a busy server has no
 * such moment. This waits for the readers, briefly, as it keeps writers out meanwhile.
 */
export function boundLog(db: Database): void {
  const size = statSync(`${db.$client.name}-wal`, { throwIfNoEntry: false })?.size ?? 0;
  if (size > MOST_LOG_BYTES)
    waitingAtMost(db, 250, () => db.$client.pragma("wal_checkpoint(TRUNCATE)"));
}
