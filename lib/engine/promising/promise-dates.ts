import { parse, ProblemError, Report, type Problem } from "../model/problems";
import { startCall, type Runtime } from "../runtime";
import { afterAtp } from "./hooks";
import { groupsOf, type Group } from "./lines/ask";
import { checkLines, checkSets } from "./lines/check-lines";
import { promiseGroup, type CallTraits } from "./promise-group";
import { ACTIONS, promisingRequestSchema } from "./request";
import type { PromisingResult } from "./result";
import { Run } from "./run";

export function emptyResult(
  status: PromisingResult["return_status"],
  problems: Problem[] = [],
): PromisingResult {
  return {
    return_status: status,
    problems,
    lines: [],
    periods: [],
    supply_demand: [],
    pegging: [],
    bookings: [],
    notices: [],
    log: [],
  };
}

export function promiseGroups(run: Run, groups: Group[], call: CallTraits): PromisingResult {
  const result = emptyResult("S");
  for (const group of groups) promiseGroup(run, group, call, result);

  return { ...result, lines: afterAtp(run, result.lines), log: run.log };
}

function answer(runtime: Runtime, input: unknown): PromisingResult {
  const { session_id, context, lines } = parse(promisingRequestSchema, input);
  const report = new Report();

  const run = new Run(runtime, startCall(runtime, {}, { context, commit: false }, report));
  const numbered = lines.map((line, index) => ({ line, index }));

  checkLines(run, numbered, report.at("lines"));
  report.throwIfAny();

  const groups = groupsOf(run, numbered);
  checkSets(groups, report.at("lines"));
  report.throwIfAny();

  const books = lines.some(({ action }) => action !== ACTIONS.inquire);
  return { ...promiseGroups(run, groups, { knowsBookings: true, books }), session_id };
}

/** Call_ATP. Like the original it tells of a failure by its status, and does not throw. */
export function promiseDates(runtime: Runtime, input: unknown): PromisingResult {
  try {
    return answer(runtime, input);
  } catch (error) {
    if (error instanceof ProblemError) return emptyResult("E", error.problems);
    return emptyResult("U", [{ code: "UNEXPECTED", path: "", text: String(error) }]);
  }
}
