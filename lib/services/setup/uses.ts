import type { Catalog } from "@/lib/engine/model/catalog";
import { groupBy } from "@/lib/engine/model/collections";
import type { CustomFunction } from "@/lib/engine/model/functions";
import type { Link } from "@/lib/engine/model/pricing/links";
import type { Source } from "@/lib/engine/model/sources";
import type { Typed } from "@/lib/engine/model/values";
import { describeItem, type ItemDescription } from "./describe-item";
import {
  isDictionaryItem,
  isPricingItem,
  isPromisingItem,
  itemKey,
  keyOf,
  type DefaultingItem,
  type Item,
  type Items,
} from "./items";
import { keysOfNamed, keysOfPaths, keysUsedByDictionaryItem } from "./kinds/dictionary-uses";
import { keysUsedByPricingItem } from "./kinds/pricing-uses";
import { keysUsedByPromisingItem } from "./kinds/promising-uses";
import type { LoadedSetup } from "./load-draft";
import { wholeOf } from "./members";
import type { NamedSetup } from "./named-setup";

/** A body names a profile or a sequence in quotes, which is as much as can be told without running it. */
export function mentions({ body }: CustomFunction, code: string): boolean {
  return ['"', "'", "`"].some((mark) => body.includes(mark + code + mark));
}

function keysOfSource(
  catalog: Catalog,
  source: Source,
  entity: string | undefined,
  target?: Typed & { code: string },
): string[] {
  switch (source.type) {
    case "function": {
      const reads = catalog.functions.get(source.function)?.reads ?? [];
      return [keyOf("function", source.function), ...keysOfPaths(catalog, entity, reads)];
    }
    case "lookupTable": {
      const keys = catalog.lookupTables.get(source.table)?.keys ?? [];
      return [keyOf("lookupTable", source.table), ...keysOfPaths(catalog, entity, keys)];
    }
    case "profile":
      return [keyOf("profile", source.profile)];
    case "sameRecord":
      return keysOfPaths(catalog, entity, [source.attribute]);
    case "relatedRecord":
      return keysOfPaths(catalog, entity, [source.path]);
    case "dictionary":
      return keysOfPaths(catalog, source.entity ?? entity, [source.attribute ?? target?.code]);
    case "constant":
      return target?.object === "PRICE_LIST" ? [keyOf("priceList", String(source.value))] : [];
    case "systemVariable":
      return [];
  }
}

function keysOfMappingRules(
  { attribute, rules }: Link,
  { catalog, pricing, setup }: LoadedSetup,
): string[] {
  const types = setup.pricing.transactionEntities.flatMap(({ requestTypes }) => requestTypes);

  return rules.flatMap(({ requestType, level, source }) => {
    const type = types.find(({ code }) => code === requestType);
    const entity = level === "order" ? type?.headerEntity : type?.lineEntity;

    return keysOfSource(catalog, source, entity, pricing.book.attributes.get(attribute));
  });
}

function keysUsedByDefaultingItem(
  { kind, value }: DefaultingItem,
  { catalog, setup }: LoadedSetup,
): string[] {
  if (kind === "profile") return keysOfNamed("object", value.object);

  const own = (paths: (string | undefined)[]): string[] => [
    ...keysOfNamed("entity", value.entity),
    ...keysOfPaths(catalog, value.entity, paths),
  ];

  switch (kind) {
    case "function": {
      const profiles = setup.profiles.flatMap(({ code }) => (mentions(value, code) ? code : []));
      return [...keysOfNamed("profile", ...profiles), ...own(value.reads)];
    }
    case "lookupTable":
      return [...keysOfNamed("object", value.object), ...own(value.keys)];
    case "condition":
      return own(value.tests.map(({ attribute }) => attribute));
    case "dependency":
      return own([value.trigger, value.dependent, value.when]);
    case "rule": {
      const target = catalog.entities.get(value.entity)?.attributesByCode.get(value.attribute);

      return [
        keyOf("condition", value.entity, value.condition),
        ...value.sources.flatMap((source) => keysOfSource(catalog, source, value.entity, target)),
        ...own([value.attribute]),
      ];
    }
  }
}

/** The keys of the items that an item refers to. */
export function keysUsedBy(item: Item, setup: LoadedSetup): string[] {
  if (isPromisingItem(item)) return keysUsedByPromisingItem(item);
  if (isDictionaryItem(item)) return keysUsedByDictionaryItem(item);
  if (!isPricingItem(item)) return keysUsedByDefaultingItem(item, setup);

  const sources = item.kind === "link" ? keysOfMappingRules(item.value, setup) : [];
  return [...keysUsedByPricingItem(item, setup), ...sources];
}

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
