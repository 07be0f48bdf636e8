import { desc, eq } from "drizzle-orm";
import { generations, releases, type LogLine } from "@/db/schema/releases";
import { describeMoment } from "../../core/environment";
import { countRows, readPage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { differences } from "../../setup/differences";
import { withNames } from "../../setup/named-setup";
import { approvalsOf, proposalToGenerate, proposalToRestore, type Approval } from "./approvals";
import { authorsOf } from "./authors";
import { candidateOf } from "./candidate";
import { BRIEF_CHANGES_PAGE, describeChanges, type Change } from "./changes";
import { planGeneration, type Scope } from "./plan";
import { readinessOf, type Readiness } from "./readiness";

export interface PastGeneration {
  id: number;
  at: string;
  by: string;
  scope: string;
  release: number | null;
  note: string | null;
  log: LogLine[];
  /** Of restoring it. Absent if releases need none. */
  approvals?: Approval[];
}

export interface ChangesScreen {
  /** All in the scope, ticked or not. */
  changes: Page<Change>;
  /** How many of them would be generated. */
  chosen: number;
  authors: string[];
  takenAlong: Page<Change>;
  leftInDraft: Page<Change>;
  catalog: CatalogView;
  scope: Scope;
  scopeName: string;
  revision: number;
  liveRelease: number;
  history: Page<PastGeneration>;
  /** Absent if there is nothing to generate, or if it does not compile. Generate then says why. */
  readiness?: Readiness;
  /** Absent if releases need none. */
  approvals?: Approval[];
}

const HISTORY_PAGE = 10;

/** The page that each of the screen's lists is on. */
type Pages = Partial<Record<"page" | "alongPage" | "leftPage" | "historyPage", string>>;

export const getChangesScreen = defineQuery(
  (caller, asked: Scope, pages: Pages = {}): ChangesScreen => {
    const unticked = planGeneration(caller, { ...asked, keys: undefined });
    const listed = unticked.changes;

    // A tick on something that has since gone live, or been discarded, no longer counts.
    const keys = asked.keys?.filter((key) => listed.some((each) => each.key === key));
    const scope = { ...asked, keys: keys?.length ? keys : undefined };

    const plan = scope.keys ? planGeneration(caller, scope) : unticked;
    const { draft, live, changes, takenAlong, leftInDraft } = plan;

    const candidate = plan.items.size > 0 ? candidateOf(caller, plan) : undefined;

    const runs = caller.db
      .select({ run: generations, note: releases.note })
      .from(generations)
      .leftJoin(releases, eq(releases.number, generations.release))
      .orderBy(desc(generations.id));

    const history = readPage(
      runs,
      countRows(caller.db, generations),
      pages.historyPage,
      HISTORY_PAGE,
    );
    const rows = history.rows.map(({ run, note }) => ({
      ...run,
      note,
      at: describeMoment(run.at),
      approvals: approvalsOf(caller, proposalToRestore(run.release ?? 0, live.release.number)),
    }));

    return {
      scope,
      scopeName: plan.scopeName,
      changes: describeChanges(caller, listed, pages.page),
      chosen: changes.length,
      authors: [...new Set(authorsOf(caller.db, differences(caller)).values())].sort(),
      takenAlong: describeChanges(caller, takenAlong, pages.alongPage),
      leftInDraft: describeChanges(caller, leftInDraft, pages.leftPage, BRIEF_CHANGES_PAGE),
      revision: draft.revision,
      liveRelease: live.release.number,
      readiness: candidate?.ok ? readinessOf(caller, candidate.value) : undefined,
      approvals: approvalsOf(caller, proposalToGenerate(plan)),
      history: { ...history, rows },
      catalog: catalogView(caller, withNames(caller, draft)),
    };
  },
);
