import { emptyResult, promiseDates } from "@/lib/engine/promising/promise-dates";
import type { AtpLine } from "@/lib/engine/promising/request";
import type { PromisingResult } from "@/lib/engine/promising/result";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "../draft/load-draft";
import { previewContext } from "../preview/request";
import { liveData } from "../records/live-data";
import { loadLive } from "../releases/load-live";
import { brokenSets } from "./bookings/check-sets";
import { storeBookings } from "./bookings/store-bookings";

/** It is the engine's to check, which tells of a bad request in Call_ATP's own way. */
type Request = Record<string, unknown>;

export function askAtp(caller: Caller, compiled: LoadedSetup, request: Request): PromisingResult {
  const runtime = { compiled, data: liveData(caller.db), sandbox: caller.sandbox };
  return promiseDates(runtime, { context: previewContext(caller), ...request });
}

/** Call it in a write transaction, so that no other call can promise the same stock in between. */
export function callAtp(
  caller: Caller,
  request: Request,
  release: LoadedSetup = loadLive(caller),
): PromisingResult {
  const answered = askAtp(caller, release, request);
  const lines = request.lines as AtpLine[];

  const problems = brokenSets(caller.db, lines, answered.bookings);
  const result = problems.length > 0 ? emptyResult("E", problems) : answered;

  storeBookings(caller, lines, result);
  return result;
}
