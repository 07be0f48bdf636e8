import { emptyResult, promiseDates } from "@/lib/engine/promising/promise-dates";
import type { AtpLine } from "@/lib/engine/promising/request";
import type { PromisingResult } from "@/lib/engine/promising/result";
import { previewContext } from "../../core/preview-context";
import type { Caller } from "../../core/service";
import { brokenSets } from "../../data/bookings/check-sets";
import { storeBookings } from "../../data/bookings/store-bookings";
import { liveData } from "../../data/live-data";
import type { LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";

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
