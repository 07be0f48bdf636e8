import { groupBy } from "@/lib/engine/model/collections";
import type { Item, Items } from "./items";
import { describeItem, itemKey, keysUsedBy, wholeOf, type ItemDescription } from "./kinds";
import type { LoadedSetup } from "./load-draft";
import type { NamedSetup } from "./named-setup";

const cache = new WeakMap<Items, Map<string, { user: Item }[]>>();

/** The items that refer to the one with this key, other than its own members. */
export function usersOf(setup: LoadedSetup, key: string): Item[] {
  const references = (): { used: string; user: Item }[] =>
    [...setup.items.values()].flatMap((user) =>
      [...new Set(keysUsedBy(user, setup))].flatMap((used) =>
        used === wholeOf(user) ? [] : { used, user },
      ),
    );

  const users = cache.get(setup.items) ?? groupBy(references(), ({ used }) => used);
  cache.set(setup.items, users);

  return (users.get(key) ?? []).map(({ user }) => user);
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
