import type { Condition } from "@/lib/engine/model/conditions";
import type { Dependency } from "@/lib/engine/model/dependencies";
import type { Attribute } from "@/lib/engine/model/dictionary";
import type { CustomFunction } from "@/lib/engine/model/functions";
import type { Profile } from "@/lib/engine/model/profiles";
import type { Rule } from "@/lib/engine/model/rules";
import type { Setup } from "@/lib/engine/model/setup";

/** In the app every rule has an id. */
export type StoredRule = Rule & { id: string };

/** One row of the setup, as an analyst edits it and as Generate publishes it. */
export type Item =
  | { kind: "attribute"; entity: string; value: Attribute }
  | { kind: "condition"; value: Condition }
  | { kind: "rule"; value: StoredRule }
  | { kind: "dependency"; value: Dependency }
  | { kind: "function"; value: CustomFunction }
  | { kind: "profile"; value: Profile };

export type ItemKind = Item["kind"];
export type ItemOf<Kind extends ItemKind> = Extract<Item, { kind: Kind }>;

/** Items by `itemKey`. In a set of changes, `undefined` removes one. */
export type Items = Map<string, Item>;
export type ItemChanges = Map<string, Item | undefined>;

/** The list of a setup that holds each kind. Attributes are inside their entities. */
export const LIST_OF = {
  condition: "conditions",
  rule: "rules",
  dependency: "dependencies",
  function: "functions",
  profile: "profiles",
} as const;

export function keyOf(kind: ItemKind, ...parts: string[]): string {
  return `${kind}:${parts.join(".")}`;
}

export function itemKey(item: Item): string {
  switch (item.kind) {
    case "attribute":
      return keyOf(item.kind, item.entity, item.value.code);
    case "condition":
      return keyOf(item.kind, item.value.entity, item.value.code);
    case "rule":
      return keyOf(item.kind, item.value.id);
    case "dependency":
      return keyOf(item.kind, item.value.entity, item.value.trigger, item.value.dependent);
    case "function":
    case "profile":
      return keyOf(item.kind, item.value.code);
  }
}

export function storedRules(setup: Setup): StoredRule[] {
  return setup.rules.filter((rule): rule is StoredRule => rule.id !== undefined);
}

/** Each item after those that it refers to, which is the order to insert them in. */
export function itemsOf(setup: Setup): Items {
  const items: Item[] = [
    ...setup.entities.flatMap(({ code, attributes }) =>
      attributes.map((value) => ({ kind: "attribute" as const, entity: code, value })),
    ),
    ...setup.profiles.map((value) => ({ kind: "profile" as const, value })),
    ...setup.functions.map((value) => ({ kind: "function" as const, value })),
    ...setup.conditions.map((value) => ({ kind: "condition" as const, value })),
    ...storedRules(setup).map((value) => ({ kind: "rule" as const, value })),
    ...setup.dependencies.map((value) => ({ kind: "dependency" as const, value })),
  ];

  return new Map(items.map((item) => [itemKey(item), item]));
}

export function findItem<Kind extends ItemKind>(
  items: Items,
  kind: Kind,
  ...parts: string[]
): ItemOf<Kind> | undefined {
  return items.get(keyOf(kind, ...parts)) as ItemOf<Kind> | undefined;
}

/**
 * The setup with some items replaced, added or removed. The changed ones go last in their lists,
 * so that a clash with an unchanged item is reported on them.
 */
export function withChanges(setup: Setup, changes: ItemChanges): Setup {
  const items = itemsOf(setup);

  for (const [key, item] of changes) {
    items.delete(key);
    if (item) items.set(key, item);
  }

  function valuesOf<Kind extends ItemKind>(kind: Kind): ItemOf<Kind>["value"][] {
    const ofKind = [...items.values()].filter((item) => item.kind === kind);
    return ofKind.map(({ value }) => value) as ItemOf<Kind>["value"][];
  }

  return {
    ...setup,
    entities: setup.entities.map((entity) => ({
      ...entity,
      attributes: entity.attributes.map(
        (each) => findItem(items, "attribute", entity.code, each.code)?.value ?? each,
      ),
    })),
    profiles: valuesOf("profile"),
    functions: valuesOf("function"),
    conditions: valuesOf("condition"),
    rules: valuesOf("rule"),
    dependencies: valuesOf("dependency"),
  };
}
