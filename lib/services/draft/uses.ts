import { groupBy } from "@/lib/engine/model/collections";
import type { CustomFunction } from "@/lib/engine/model/functions";
import type { Typed } from "@/lib/engine/model/values";
import type { Source } from "@/lib/engine/sources";
import { keysUsedByPricingItem } from "../pricing/setup/uses";
import { keysUsedByPromisingItem } from "../promising/setup/uses";
import type { Words } from "../records/words";
import { describeItem, type ItemDescription } from "./describe-item";
import { isPricingItem, isPromisingItem, itemKey, keyOf, type Item, type Items } from "./items";
import type { LoadedSetup } from "./load-draft";

/** A body names a profile or a sequence in quotes, which is as much as can be told without running it. */
export function mentions({ body }: CustomFunction, code: string): boolean {
  return ['"', "'", "`"].some((mark) => body.includes(mark + code + mark));
}

function keysOfSource(source: Source, target: Typed | undefined): string[] {
  if (source.type === "function") return [keyOf("function", source.function)];
  if (source.type === "profile") return [keyOf("profile", source.profile)];
  return source.type === "constant" && target?.object === "PRICE_LIST"
    ? [keyOf("priceList", String(source.value))]
    : [];
}

/** The keys of the items that an item refers to. */
export function keysUsedBy(item: Item, setup: LoadedSetup): string[] {
  if (isPromisingItem(item)) return keysUsedByPromisingItem(item);

  const { kind, value } = item;

  if (kind === "function") {
    return setup.setup.profiles.flatMap(({ code }) =>
      mentions(value, code) ? keyOf("profile", code) : [],
    );
  }

  if (kind === "rule") {
    const target = setup.catalog.entities.get(value.entity)?.attributesByCode.get(value.attribute);
    return [
      keyOf("condition", value.entity, value.condition),
      ...value.sources.flatMap((source) => keysOfSource(source, target)),
    ];
  }

  const sources =
    kind === "link"
      ? value.rules.flatMap(({ source }) =>
          keysOfSource(source, setup.pricing.book.attributes.get(value.attribute)),
        )
      : [];
  return isPricingItem(item) ? [...keysUsedByPricingItem(item, setup), ...sources] : [];
}

const cache = new WeakMap<Items, Map<string, { user: Item }[]>>();

/** The items that refer to the one with this key. */
export function usersOf(setup: LoadedSetup, key: string): Item[] {
  const references = (): { used: string; user: Item }[] =>
    [...setup.items.values()].flatMap((user) =>
      [...new Set(keysUsedBy(user, setup))].map((used) => ({ used, user })),
    );

  const users = cache.get(setup.items) ?? groupBy(references(), ({ used }) => used);
  cache.set(setup.items, users);

  return (users.get(key) ?? []).map(({ user }) => user);
}

/** Enough to show what stands in the way, where thousands of modifiers may use one attribute. */
const MOST_USES = 25;

export function usesOf(words: Words, item: Item): ItemDescription[] {
  return usersOf(words, itemKey(item))
    .slice(0, MOST_USES)
    .map((user) => describeItem(words, user));
}
