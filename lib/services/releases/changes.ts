import { lastAuditEntry } from "../audit/queries";
import { deedOf, type Deed } from "../audit/record-audit";
import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import { describeItem, KIND_NAMES, type Place } from "../draft/describe-item";
import type { Item } from "../draft/items";
import { loadDraft, type Draft, type LoadedSetup } from "../draft/load-draft";
import { changedRows } from "../lookup-tables/changed-rows";
import {
  pendingLineCounts,
  pendingLines,
  type LineChanges,
} from "../pricing/price-lines/pending-lines";
import type { Words } from "../records/words";
import { changedDetails, type ChangedDetail } from "./changed-details";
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
    .filter((each) => each.lines || !isSameJson(each.live?.value, each.draft?.value));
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

export function describeChange(
  { db }: Caller,
  words: { live: Words; draft: Words },
  difference: Difference,
): Change {
  const entry = lastAuditEntry(db, difference.key);
  const change = describeDifference(words, difference, (list) => pendingLines(db, words, list));

  return { ...change, by: entry && `${entry.by}, ${entry.at}` };
}
