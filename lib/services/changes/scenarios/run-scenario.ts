import type { Database } from "@/db/connection";
import { sequences } from "@/db/schema/data";
import { scenarios, type Expectation } from "@/db/schema/scenarios";
import { own, type Data } from "@/lib/engine/model/data";
import { Decimal } from "@/lib/engine/model/decimal";
import { ProblemError } from "@/lib/engine/model/problems";
import type { Value } from "@/lib/engine/model/values";
import { Refusal } from "../../core/result";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { partAt } from "../../evaluation/preview/document-state";
import { replayDocument, type Replay } from "../../evaluation/preview/replay";
import { previewSchema } from "../../evaluation/preview/request";
import type { LoadedSetup } from "../../setup/load-draft";

export type Scenario = typeof scenarios.$inferSelect;

export const storySchema = previewSchema.pick({ edits: true, template: true, context: true });

export interface ScenarioRun {
  scenario: Scenario;
  /** Absent if it could not be run, in which case `error` says why. */
  replay?: Replay;
  error?: string;
  outcomes: (Expectation & { actual: Value; passed: boolean })[];
  passed: boolean;
}

export function sequencesNow(db: Database): Record<string, number> {
  return Object.fromEntries(
    db
      .select()
      .from(sequences)
      .all()
      .map(({ code, next }) => [code, next]),
  );
}

/** Orders that are placed meanwhile move sequences and use up limits, and must not fail a test. */
function steadyData(db: Database, scenario: Pick<Scenario, "sequences">): Data {
  const { store, ...data } = liveData(db);

  return {
    ...data,
    store: store && {
      ...store,
      peekSequence: (code) =>
        store.peekSequence(code) === undefined ? undefined : (own(scenario.sequences, code) ?? 1),
      limitUsed: () => "0",
    },
  };
}

export function replayScenario(
  caller: Caller,
  setup: LoadedSetup,
  scenario: Pick<Scenario, "name" | "type" | "content" | "story" | "sequences">,
  trace = true,
): Replay {
  return replayDocument(
    caller,
    scenario,
    { ...storySchema.parse(scenario.story), trace },
    setup,
    steadyData(caller.db, scenario),
  );
}

export function measure(
  { state, pricing, promising }: Replay,
  { target, measure: kind, attribute = "" }: Omit<Expectation, "value">,
): Value {
  const line = target.line ?? -1;

  switch (kind) {
    case "attribute":
      return own(partAt(state, target)?.values, attribute) ?? null;
    case "sellingPrice":
      return pricing?.lines[line]?.sellingPrice ?? null;
    case "shipDate":
      return promising?.lines[line]?.answer?.ship_date ?? null;
    case "total":
      return pricing?.total ?? null;
  }
}

function isAsExpected({ measure: kind, value }: Expectation, actual: Value): boolean {
  const isMoney =
    (kind === "sellingPrice" || kind === "total") && value !== null && actual !== null;
  return isMoney ? Decimal(String(value)).eq(String(actual)) : value === actual;
}

export function runScenario(
  caller: Caller,
  setup: LoadedSetup,
  scenario: Scenario,
  trace = true,
): ScenarioRun {
  try {
    const replay = replayScenario(caller, setup, scenario, trace);

    const outcomes = scenario.expectations.map((expectation) => {
      const actual = measure(replay, expectation);
      return { ...expectation, actual, passed: isAsExpected(expectation, actual) };
    });
    return { scenario, replay, outcomes, passed: outcomes.every(({ passed }) => passed) };
  } catch (error) {
    if (!(error instanceof ProblemError || error instanceof Refusal)) throw error;
    return { scenario, error: error.message, outcomes: [], passed: false };
  }
}

export function runScenarios(caller: Caller, setup: LoadedSetup, trace = true): ScenarioRun[] {
  return caller.db
    .select()
    .from(scenarios)
    .orderBy(scenarios.name)
    .all()
    .map((scenario) => runScenario(caller, setup, scenario, trace));
}
