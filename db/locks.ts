import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { BUSY_MILLISECONDS, MOST_LOG_BYTES, type Database } from "./connection";
import { runnerOf } from "./transactions";
import { storageTrouble } from "./trouble";

// For work that must not stop its thread while another writer has the lock.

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
