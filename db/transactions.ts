import { sql } from "drizzle-orm";
import type { Database } from "./connection";
import { dataRevisions } from "./schema/releases";
import { perDatabase } from "./statements";

// Transactions, and the revision that each write raises so that caches know when to let go.

// Making a transaction function costs more than running one.
export const runnerOf = perDatabase((db) =>
  db.$client.transaction((work: () => unknown) => work()),
);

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
