import { gzipSync } from "node:zlib";
import { move, transferableSymbol, valueSymbol } from "piscina";
import { boundLog, writeIfFree } from "@/db/locks";
import { loadSandbox } from "@/lib/sandbox";
import { INSTALLER, type Actor } from "@/lib/services/core/actor";
import { logError } from "@/lib/services/core/log";
import type { Caller } from "@/lib/services/core/service";
import { keepNotes, type CallNote } from "@/lib/services/evaluation/calls/notes";
import { tidyUp } from "@/lib/services/evaluation/calls/tidy-up";
import { warmUp } from "@/lib/services/evaluation/calls/warm-up";
import { acceptsGzip } from "../api/encodings";
import { LANES, type Lane, type Thread } from "../api/endpoint";
import { handleRequest, WrongLane, type ApiCall } from "../api/handle-request";
import type { Reply } from "../api/reply";
import { threadDatabase } from "./thread-caller";

// The entry of the threads that answer the public API. Built as dist/call-thread.js.
// Each export is a task that the pool can run.

export interface CallTask {
  call: ApiCall;
  actor: Actor;
  lane: Lane;
  standIn?: number;
}

export type CallOutcome = { reply: Reply<Uint8Array>; notes: CallNote[] } | { movesTo: Lane };

const LEAST_TO_COMPRESS = 64 * 1024;
const NOTE_PATIENCE_MILLISECONDS = 5000;

const sandbox = await loadSandbox();
const callerFor = (actor: Actor = INSTALLER): Caller => ({ actor, db: threadDatabase(), sandbox });

/** As bytes, so that the thread that sends them has nothing left to do. */
function packed({ status, headers, body }: Reply, call: ApiCall): Reply<Uint8Array> {
  if (body === undefined) return { status, headers };

  const bytes = Buffer.from(body);
  if (bytes.length < LEAST_TO_COMPRESS || !acceptsGzip(call.headers["accept-encoding"]))
    return { status, headers, body: bytes };

  const gzipped = gzipSync(bytes, { level: 1 });
  return { status, headers: { ...headers, "content-encoding": "gzip" }, body: gzipped };
}

/** Hands a long answer over without copying it. A short one shares its memory with others. */
function moved(outcome: { reply: Reply<Uint8Array>; notes: CallNote[] }): CallOutcome {
  const { body } = outcome.reply;
  if (!body || body.length < LEAST_TO_COMPRESS) return outcome;

  const transferable = { [transferableSymbol]: [body.buffer], [valueSymbol]: outcome };
  return move(transferable) as unknown as CallOutcome;
}

export function answer({ call, actor, lane, standIn }: CallTask): CallOutcome {
  const notes: CallNote[] = [];

  const thread: Thread = {
    standIn,
    keepLater: (more) => notes.push(...more),
    needs(other) {
      if (LANES.indexOf(other) > LANES.indexOf(lane)) throw new WrongLane(other);
    },
  };

  try {
    return moved({ reply: packed(handleRequest(callerFor(actor), call, thread), call), notes });
  } catch (error) {
    if (error instanceof WrongLane) return { movesTo: error.lane };
    throw error;
  }
}

export function keep(notes: CallNote[]): void {
  const db = threadDatabase();
  writeIfFree(db, () => keepNotes(db, notes), NOTE_PATIENCE_MILLISECONDS);
}

export const tidy = (): void => tidyUp(callerFor());

export const trimLog = (): void => boundLog(threadDatabase());

export const warm = (): void => warmUp(callerFor());

// A thread takes no call until its module has loaded, so none has to wait for this.
try {
  warm();
} catch (error) {
  logError(error);
}
