import { may } from "../../core/actor";
import { deedOf, lastAuditEntry, type Deed } from "../../core/audit";
import { slicePage, type Page } from "../../core/paging";
import type { Caller } from "../../core/service";
import { changedDetails, type ChangedDetail } from "../../setup/changed-details";
import { changedRows, type LineChanges } from "../../setup/changed-rows";
import type { Difference } from "../../setup/differences";
import { describeItem, kindOf } from "../../setup/kinds";
import type { Place } from "../../setup/kinds/kind";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { permissionFor } from "../../setup/permission-for";
import { pendingLines } from "./pending-lines";

export interface Change {
  key: string;
  deed: Deed;
  kind: string;
  title: string;
  place: Place;
  href: string;
  live?: string;
  draft?: string;
  details: ChangedDetail[];
  lines?: LineChanges;
  /** Who last touched it in the draft, and when. */
  by?: string;
  /** For one that is taken along: what else changes with it. */
  alsoAffects?: string[];
  mayDiscard?: boolean;
}

export const CHANGES_PAGE = 25;

/** For a list of titles only. */
export const BRIEF_CHANGES_PAGE = 6;

export function describeDifference(
  named: { live: NamedSetup; draft: NamedSetup },
  difference: Difference,
  linesOf: (list: string) => LineChanges,
): Change {
  const live = difference.live && describeItem(named.live, difference.live);
  const draft = difference.draft && describeItem(named.draft, difference.draft);
  const { title, place, href } = draft ?? describeItem(named.live, difference.item);

  return {
    key: difference.key,
    deed: deedOf(difference.live?.value, difference.draft?.value),
    kind: kindOf(difference.item).label,
    title,
    place,
    href,
    live: live?.detail,
    draft: draft?.detail,
    details:
      difference.live && difference.draft
        ? changedDetails(named.draft, difference.live, difference.draft)
        : [],
    lines: difference.lines ? linesOf(place.code ?? "") : changedRows(named, difference),
  };
}

/** One page of the draft's changes. An import can make thousands, so only these are put into words. */
export function describeChanges(
  caller: Caller,
  all: (Difference & Pick<Change, "alsoAffects">)[],
  page: string | undefined,
  pageSize = CHANGES_PAGE,
): Page<Change> {
  const { db } = caller;
  const named = {
    live: withNames(caller, loadLive(caller)),
    draft: withNames(caller, loadDraft(caller)),
  };
  const shown = slicePage(all, page, pageSize);

  const rows = shown.rows.map((difference) => {
    const { item, live: after, draft: before } = difference;
    const entry = lastAuditEntry(db, difference.key);

    return {
      ...describeDifference(named, difference, (list) => pendingLines(db, named, list)),
      by: entry && `${entry.by}, ${entry.at}`,
      alsoAffects: difference.alsoAffects,
      mayDiscard: may(caller.actor, permissionFor([{ item, before, after }])),
    };
  });

  return { ...shown, rows };
}
