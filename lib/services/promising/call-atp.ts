import { z } from "zod";
import { emptyResult, promiseDates } from "@/lib/engine/promising/promise-dates";
import { ACTIONS, type AtpLine } from "@/lib/engine/promising/request";
import type { PromisingResult } from "@/lib/engine/promising/result";
import { today } from "../core/environment";
import { defineService, type Caller, type Service } from "../core/service";
import type { LoadedSetup } from "../draft/load-draft";
import { liveData } from "../records/live-data";
import { loadLive } from "../releases/load-live";
import { brokenSets } from "./bookings/check-sets";
import { storeBookings } from "./bookings/store-bookings";

/** The rest is the engine's to check, which tells of a bad request in Call_ATP's own way. */
const requestSchema = z.looseObject({ context: z.looseObject({}).optional() });

type Request = z.output<typeof requestSchema>;

export function askAtp(caller: Caller, compiled: LoadedSetup, request: Request): PromisingResult {
  const runtime = { compiled, data: liveData(caller.db), sandbox: caller.sandbox };
  return promiseDates(runtime, {
    ...request,
    context: { today: today(), user: caller.actor.id, ...request.context },
  });
}

/** Call it in a write transaction, so that no other call can promise the same stock in between. */
export function callAtp(caller: Caller, request: Request): PromisingResult & { release: number } {
  const live = loadLive(caller);
  const answered = askAtp(caller, live, request);
  const lines = request.lines as AtpLine[];

  const problems = brokenSets(caller.db, lines, answered.bookings);
  const result = problems.length > 0 ? emptyResult("E", problems) : answered;

  storeBookings(caller, lines, result);
  return { ...result, release: live.release.number };
}

const inquirySchema = z.object({
  lines: z.array(z.object({ action: z.literal(ACTIONS.inquire) })),
});

const inquire = defineService("read", requestSchema, callAtp);
const schedule = defineService("commit", requestSchema, callAtp);

/** An order system's call, on the live release. An inquiry waits for no lock. */
export const promiseRequest: Service<Request, ReturnType<typeof callAtp>> = (caller, input) =>
  (inquirySchema.safeParse(input).success ? inquire : schedule)(caller, input);
