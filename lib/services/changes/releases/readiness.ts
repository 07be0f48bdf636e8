import { ProblemError } from "@/lib/engine/model/problems";
import type { Caller } from "../../core/service";
import type { LoadedSetup } from "../../setup/load-draft";
import { findingsOn, type FindingView } from "../checks/findings";
import { describeRun, type ScenarioView } from "../scenarios/describe-run";
import { runScenarios } from "../scenarios/run-scenario";
import { candidateOf } from "./candidate";
import type { Plan } from "./plan";

/** What the checks and the scenarios say of the release that a plan would make. */
export interface Readiness {
  findings: FindingView[];
  scenarioCount: number;
  failing: ScenarioView[];
}

function compiledCandidate(caller: Caller, plan: Plan): LoadedSetup | undefined {
  try {
    return candidateOf(caller, plan);
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

/** Nothing, if the part does not compile without the rest. Generate then says why. */
export function readinessOf(caller: Caller, plan: Plan): Readiness | undefined {
  const candidate = compiledCandidate(caller, plan);
  if (!candidate) return undefined;

  const runs = runScenarios(caller, candidate);

  return {
    findings: findingsOn(caller, candidate).filter(({ severity }) => severity !== "note"),
    scenarioCount: runs.length,
    failing: runs.filter(({ passed }) => !passed).map(describeRun),
  };
}
