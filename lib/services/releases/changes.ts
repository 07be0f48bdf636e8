import { lastAuditEntry } from "../audit/queries";
import { deedOf, type Deed } from "../audit/record-audit";
import { may } from "../core/actor";
import { slicePage, type Page } from "../core/paging";
import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import { describeItem, KIND_NAMES, type Place } from "../draft/describe-item";
import type { Item } from "../draft/items";
import { loadDraft, type Draft, type LoadedSetup } from "../draft/load-draft";
import { permissionFor } from "../draft/permission-for";
import { changedRows } from "../lookup-tables/changed-rows";
import {
  pendingLineCounts,
  pendingLines,
  type LineChanges,
} from "../pricing/price-lines/pending-lines";
import { wordsFor, type Words } from "../records/words";
import { changedDetails, comparable, type ChangedDetail } from "./changed-details";
import { loadLive, type LiveSetup } from "./load-live";

/** An item that is not in the draft as it is in the live release. */
export interface Difference {
  key: string;
  item: Item;
  live?: Item;
  draft?: Item;
  /** For a price list: how many of its lines differ. */
  lines?: number;
}

export interface Change {
  key: string;
  deed: Deed;
  kind: string;
  title: string;
  place: Place;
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

function isSameItem(live: Item | undefined, draft: Item | undefined): boolean {
  if (!live || !draft) return false;
  return isSameJson(live.value, draft.value) || isSameJson(comparable(live), comparable(draft));
}

export function differencesBetween(
  live: LoadedSetup,
  draft: LoadedSetup,
  lineCounts: Map<string, number>,
): Difference[] {
  return [...new Map([...live.items, ...draft.items])]
    .map(([key, item]) => {
      const lines = item.kind === "priceList" ? lineCounts.get(item.value.code) : undefined;
      return { key, item, lines, live: live.items.get(key), draft: draft.items.get(key) };
    })
    .filter((each) => each.lines || !isSameItem(each.live, each.draft));
}

const cache = new WeakMap<Draft, { live: LiveSetup; found: Difference[] }>();

/** Every screen shows how many there are, so they are worked out once for each draft and release. */
export function differences(caller: Caller): Difference[] {
  const [draft, live] = [loadDraft(caller), loadLive(caller)];
  const cached = cache.get(draft);
  if (cached?.live === live) return cached.found;

  const found = differencesBetween(live, draft, pendingLineCounts(caller.db));

  cache.set(draft, { live, found });
  return found;
}

export function describeDifference(
  words: { live: Words; draft: Words },
  difference: Difference,
  linesOf: (list: string) => LineChanges,
): Change {
  const live = difference.live && describeItem(words.live, difference.live);
  const draft = difference.draft && describeItem(words.draft, difference.draft);
  const { title, place } = draft ?? describeItem(words.live, difference.item);

  return {
    key: difference.key,
    deed: deedOf(difference.live?.value, difference.draft?.value),
    kind: KIND_NAMES[difference.item.kind],
    title,
    place,
    live: live?.detail,
    draft: draft?.detail,
    details:
      difference.live && difference.draft
        ? changedDetails(words.draft, difference.live, difference.draft)
        : [],
    lines: difference.lines ? linesOf(place.code ?? "") : changedRows(words, difference),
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
  const words = {
    live: wordsFor(caller, loadLive(caller)),
    draft: wordsFor(caller, loadDraft(caller)),
  };
  const shown = slicePage(all, page, pageSize);

  const rows = shown.rows.map((difference) => {
    const { item, live: after, draft: before } = difference;
    const entry = lastAuditEntry(db, difference.key);

    return {
      ...describeDifference(words, difference, (list) => pendingLines(db, words, list)),
      by: entry && `${entry.by}, ${entry.at}`,
      alsoAffects: difference.alsoAffects,
      mayDiscard: may(caller.actor, permissionFor([{ item, before, after }])),
    };
  });

  return { ...shown, rows };
}
