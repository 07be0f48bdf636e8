import { findingsOn, type FindingView } from "../changes/checks/findings";
import type { Tally } from "../changes/history/fit-tally";
import { getFitScreen } from "../changes/history/queries";
import { BRIEF_CHANGES_PAGE, describeChanges, type Change } from "../changes/releases/changes";
import { recentActivity, type Activity } from "../core/audit";
import { describeMoment } from "../core/environment";
import type { Page } from "../core/paging";
import { defineQuery } from "../core/service";
import { inactiveInUse } from "../data/records/inactive-in-use";
import type { Use } from "../data/records/record-uses";
import { countInForce, type CountsInForce } from "../setup/count-in-force";
import { differences } from "../setup/differences";
import { loadDraft } from "../setup/load-draft";
import { loadLive, type Release } from "../setup/load-live";
import { checklistOf, type Checklist } from "./checklist";
import { hasSample } from "./sample-company/remove-sample";

export interface HomeScreen {
  release: Release;
  /** How much of each kind is enabled in the live release. */
  counts: CountsInForce;
  changes: Page<Change>;
  findings: FindingView[];
  /** Inactive records that live rules lead to. */
  inactive: Use[];
  activity: Activity[];
  /** Absent without past orders that have recorded values. Its tally is absent until measured. */
  fit?: { orders: number; tally?: Tally; isCurrent?: boolean };
  hasSample: boolean;
  /** For a company that has no sample, and has not yet brought all that an order needs. */
  checklist?: Checklist;
}

export const getHomeScreen = defineQuery((caller, page?: string): HomeScreen => {
  const live = loadLive(caller);
  const isSample = hasSample(caller);
  const { orders, analysis } = getFitScreen(caller);
  const tally = analysis && {
    recorded: analysis.result.recorded,
    matched: analysis.result.matched,
  };

  return {
    release: { ...live.release, at: describeMoment(live.release.at) },
    counts: countInForce(live.setup),
    changes: describeChanges(caller, differences(caller), page, BRIEF_CHANGES_PAGE),
    fit: orders > 0 ? { orders, tally, isCurrent: analysis?.isCurrent } : undefined,
    hasSample: isSample,
    checklist: isSample ? undefined : checklistOf(caller),
    findings: findingsOn(caller, loadDraft(caller)),
    inactive: inactiveInUse(caller),
    activity: recentActivity(caller.db, 6),
  };
});
