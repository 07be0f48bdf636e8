import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Database } from "@/db/connection";
import type { Service } from "../../core/service";
import { liveNumber } from "../../setup/load-live";

// A server's threads need a second or so to load a large release, and no order should wait for that.
// So whoever publishes first puts a marker file beside the database. While it is there, a server
// answers from the old release and loads the new one. The server then takes the marker away, and
// only then does the publisher report success. It is a file, as the publisher may be another process.

const NOTICE_MILLISECONDS = 300;
const LOAD_MILLISECONDS = 30_000;

/** How often a server must look for a new release, to be in time. */
export const WATCH_MILLISECONDS = NOTICE_MILLISECONDS / 4;

const markerOf = (db: Database, from?: number): string => `${db.$client.name}-handover-${from}`;

export const isHandingOver = (db: Database, from: number): boolean =>
  existsSync(markerOf(db, from));

/** For a server: keeps the publisher waiting while `load` runs. */
export async function takeOver(db: Database, from: number, load: Promise<unknown>): Promise<void> {
  const marker = markerOf(db, from);

  attempt(() => writeFileSync(marker, "loading", { flag: "r+" }));
  await load.finally(() => rmSync(marker, { force: true }));
}

/** Without a marker the first calls are slow, and nothing is wrong. So its failures are no errors. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

async function untilTaken(marker: string): Promise<void> {
  const started = performance.now();

  for (;;) {
    const state = attempt(() => readFileSync(marker, "utf8"));
    const patience = state ? LOAD_MILLISECONDS : NOTICE_MILLISECONDS;

    if (state === undefined || performance.now() - started > patience) return;
    await setTimeout(10);
  }
}

/** A service that may make a release, as one that returns when a running server has that ready. */
export function handingOver<Input, Value>(
  publish: Service<Input, Value>,
): (...inputs: Parameters<typeof publish>) => Promise<ReturnType<typeof publish>> {
  return async (caller, input) => {
    const from = liveNumber(caller.db);
    const marker = markerOf(caller.db, from);

    attempt(() => writeFileSync(marker, ""));

    try {
      const result = publish(caller, input);

      if (liveNumber(caller.db) !== from) await untilTaken(marker);
      return result;
    } finally {
      attempt(() => rmSync(marker));
    }
  };
}
