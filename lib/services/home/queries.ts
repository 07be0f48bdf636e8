import { recentActivity, type Activity } from "../audit/queries";
import { findingsOn, type FindingView } from "../checks/findings";
import { describeMoment } from "../core/environment";
import { defineQuery } from "../core/service";
import type { Change } from "../releases/changes";
import type { Release } from "../releases/load-live";
import { planGeneration } from "../releases/plan";
import { hasSample } from "../sample-company/remove-sample";

export interface HomeScreen {
  release: Release;
  /** How much of each kind is enabled in the live release. */
  counts: { rules: number; conditions: number; dependencies: number; functions: number };
  changes: Change[];
  findings: FindingView[];
  activity: Activity[];
  hasSample: boolean;
}

export const getHomeScreen = defineQuery((caller): HomeScreen => {
  const { live, draft, changes } = planGeneration(caller, {});
  const { rules, conditions, dependencies, functions } = live.setup;
  const enabled = (rows: { enabled: boolean }[]): number =>
    rows.filter((row) => row.enabled).length;

  return {
    release: { ...live.release, at: describeMoment(live.release.at) },
    counts: {
      rules: enabled(rules),
      conditions: enabled(conditions.filter(({ tests }) => tests.length > 0)),
      dependencies: enabled(dependencies),
      functions: functions.length,
    },
    changes,
    hasSample: hasSample(caller),
    findings: findingsOn(caller, draft),
    activity: recentActivity(caller.db, 6),
  };
});
