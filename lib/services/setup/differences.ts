import { withPlainAmounts } from "../core/same-amounts";
import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import type { Item } from "./items";
import { kindOf } from "./kinds";
import { loadDraft, type Draft, type LoadedSetup } from "./load-draft";
import { loadLive, type LiveSetup } from "./load-live";
import { pendingLineCounts } from "./price-lines/stored-lines";

/** An item that is not in the draft as it is in the live release. */
export interface Difference {
  key: string;
  item: Item;
  live?: Item;
  draft?: Item;
  /** For a price list: how many of its lines differ. */
  lines?: number;
}

/** An item's fields, such that an amount with more or fewer zeros at its end is no difference. */
export function comparable(item: Item): object {
  return kindOf(item).hasAmounts ? withPlainAmounts(item.value) : item.value;
}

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
