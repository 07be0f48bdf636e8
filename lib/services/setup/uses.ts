import { groupBy } from "@/lib/engine/model/collections";
import { perObject } from "@/lib/engine/model/remembering";
import type { Item, Items } from "./items";
import { describeItem, itemKey, keysUsedBy, wholeOf, type ItemDescription } from "./kinds";
import type { LoadedSetup } from "./load-draft";
import type { NamedSetup } from "./named-setup";

const referencesIn = perObject((items: Items, setup: LoadedSetup) => {
  const references = [...items.values()].flatMap((user) =>
    [...new Set(keysUsedBy(user, setup))].flatMap((used) =>
      used === wholeOf(user) ? [] : { used, user },
    ),
  );

  return groupBy(references, ({ used }) => used);
});

/** The items that refer to the one with this key, other than its own members. */
export function usersOf(setup: LoadedSetup, key: string): Item[] {
  return (referencesIn(setup.items, setup).get(key) ?? []).map(({ user }) => user);
}

/** Enough to show what stands in the way, where thousands of modifiers may use one attribute. */
const MOST_USES = 25;

export function usesOf(
  named: NamedSetup,
  key: string,
  counts: (key: string) => boolean = () => true,
): ItemDescription[] {
  return usersOf(named, key)
    .filter((user) => counts(itemKey(user)))
    .slice(0, MOST_USES)
    .map((user) => describeItem(named, user));
}
