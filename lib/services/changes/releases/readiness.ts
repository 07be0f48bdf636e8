import type { Caller } from "../../core/service";
import type { LoadedSetup } from "../../setup/load-draft";
import { findingsOn, type FindingView } from "../checks/findings";
import { describeRun, type ScenarioView } from "../scenarios/describe-run";
import { runScenario, runScenarios } from "../scenarios/run-scenario";

/** What the checks and the scenarios say of a release before it is made. */
export interface Readiness {
  findings: FindingView[];
  scenarioCount: number;
  failing: ScenarioView[];
}

export function readinessOf(caller: Caller, candidate: LoadedSetup): Readiness {
  // Tracing takes most of the time, and only a scenario that fails has to be explained.
  const runs = runScenarios(caller, candidate, false);

  return {
    findings: findingsOn(caller, candidate).filter(({ severity }) => severity !== "note"),
    scenarioCount: runs.length,
    failing: runs
      .filter(({ passed }) => !passed)
      .map(({ scenario }) => describeRun(runScenario(caller, candidate, scenario))),
  };
}
