import type { CustomFunction } from "@/lib/engine/model/functions";
import type { Words } from "../records/words";
import { describeItem, type ItemDescription } from "./describe-item";
import { itemKey, keyOf, type Item, type Items } from "./items";

/** A body names a profile or a sequence in quotes, which is as much as can be told without running it. */
export function mentions({ body }: CustomFunction, code: string): boolean {
  return ['"', "'", "`"].some((mark) => body.includes(mark + code + mark));
}

/** The keys of the conditions, functions and profile options that an item refers to. */
export function keysUsedBy(item: Item, items: Items): string[] {
  if (item.kind === "function") {
    return [...items].flatMap(([key, { kind, value }]) =>
      kind === "profile" && mentions(item.value, value.code) ? key : [],
    );
  }

  if (item.kind !== "rule") return [];

  const { entity, condition, sources } = item.value;

  return [
    keyOf("condition", entity, condition),
    ...sources.flatMap((source) => {
      if (source.type === "function") return keyOf("function", source.function);
      return source.type === "profile" ? keyOf("profile", source.profile) : [];
    }),
  ];
}

/** The items that refer to each item, by its key. */
export function usersByKey(items: Items): Map<string, Item[]> {
  const users = new Map<string, Item[]>();

  for (const item of items.values()) {
    for (const key of new Set(keysUsedBy(item, items))) {
      const known = users.get(key);
      if (known) known.push(item);
      else users.set(key, [item]);
    }
  }

  return users;
}

/** Gives a function that lists where an item is used. */
export function usesIn(words: Words): (item: Item) => ItemDescription[] {
  const users = usersByKey(words.items);
  return (item) => (users.get(itemKey(item)) ?? []).map((user) => describeItem(words, user));
}
