import type { Rule } from "@/lib/engine/model/rules";
import type { Setup } from "@/lib/engine/model/setup";
import type { DefaultingValues } from "./kinds/defaulting";
import type { DictionaryValues } from "./kinds/dictionary";
import type { PricingAttributeValues } from "./kinds/pricing-attributes";
import type { PricingListValues } from "./kinds/pricing-lists";
import type { PromisingValues } from "./kinds/promising";

/** In the app every rule has an id. */
export type StoredRule = Rule & { id: string };

export type ItemValues = DictionaryValues &
  DefaultingValues &
  PricingAttributeValues &
  PricingListValues &
  PromisingValues;
export type ItemKind = keyof ItemValues;

/**
 * One row of the setup, as an analyst edits it and as Generate publishes it.
 * `owner` is the object of a field, the entity or context of an attribute, or a modifier's list.
 */
export type ItemOf<Kind extends ItemKind> = {
  [Each in Kind]: { kind: Each; owner?: string; value: ItemValues[Each] };
}[Kind];

export type Item = ItemOf<ItemKind>;

/** Items by `itemKey`. In a set of changes, `undefined` removes one. */
export type Items = Map<string, Item>;
export type ItemChanges = Map<string, Item | undefined>;

export function keyOf(kind: ItemKind, ...parts: string[]): string {
  return `${kind}:${parts.join(".")}`;
}

export function findItem<Kind extends ItemKind>(
  items: Items,
  kind: Kind,
  ...parts: string[]
): ItemOf<Kind> | undefined {
  return items.get(keyOf(kind, ...parts)) as ItemOf<Kind> | undefined;
}

export function storedRules(setup: Pick<Setup, "rules">): StoredRule[] {
  return setup.rules.filter((rule): rule is StoredRule => rule.id !== undefined);
}
