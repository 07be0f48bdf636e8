import { deedOf, type Deed } from "../audit/record-audit";
import { isSameJson } from "../core/same-json";
import { describeItem, KIND_NAMES, type Place } from "../draft/describe-item";
import type { Item } from "../draft/items";
import type { LoadedSetup } from "../draft/load-draft";
import type { Words } from "../records/words";

/** An item that is not in the draft as it is in the live release. */
export type Difference = { key: string; item: Item; live?: Item; draft?: Item };

export interface Change {
  key: string;
  deed: Deed;
  kind: string;
  title: string;
  place: Place;
  live?: string;
  draft?: string;
}

const cache = new WeakMap<
  LoadedSetup["items"],
  { live: LoadedSetup["items"]; found: Difference[] }
>();

/** Every screen shows how many there are, so they are worked out once for each draft and release. */
export function differences(live: LoadedSetup, draft: LoadedSetup): Difference[] {
  const cached = cache.get(draft.items);
  if (cached?.live === live.items) return cached.found;

  const found = [...new Map([...live.items, ...draft.items])]
    .map(([key, item]) => ({ key, item, live: live.items.get(key), draft: draft.items.get(key) }))
    .filter((each) => !isSameJson(each.live, each.draft));

  cache.set(draft.items, { live: live.items, found });
  return found;
}

export function describeChange(
  words: { live: Words; draft: Words },
  difference: Difference,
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
  };
}
