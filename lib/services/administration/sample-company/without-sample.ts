import { reachable } from "@/lib/engine/model/collections";
import { keyOf, type Item, type ItemChanges } from "../../setup/items";
import { itemKey, keysUsedBy, membersOf } from "../../setup/kinds";
import type { LoadedSetup } from "../../setup/load-draft";
import { ownershipOf } from "../../setup/revise-draft";
import { usersOf } from "../../setup/uses";

function isSample({ items }: LoadedSetup, item: Item): boolean {
  return ownershipOf(
    item.kind === "modifier" ? items.get(keyOf("modifierList", item.owner ?? "")) : item,
  ).sample;
}

/** A shipped item, less what the sample company put in it. */
function trimmed(setup: LoadedSetup, item: Item): Item {
  if (item.kind === "profile") {
    return {
      ...item,
      value: { ...item.value, values: item.value.values.filter(({ sample }) => !sample) },
    };
  }

  if (item.kind === "transactionEntity" && item.value.seeded) {
    const { customFunction = "", ...rest } = item.value;
    if (setup.catalog.functions.get(customFunction)?.sample) return { ...item, value: rest };
  }

  return item;
}

/** An item of the sample company that has become the company's own. */
function adopted(item: Item): Item {
  const flags = ["seeded", "sample"]
    .filter((flag) => flag in item.value)
    .map((flag) => [flag, false]);
  return { ...item, value: { ...item.value, ...Object.fromEntries(flags) } } as Item;
}

/** The changes that take the sample company out of a setup. What the rest uses, or `needed` names, stays. */
export function withoutSample(setup: LoadedSetup, needed: string[] = []): ItemChanges {
  const items = new Map([...setup.items].map(([key, item]) => [key, trimmed(setup, item)]));
  const own = [...items].flatMap(([key, item]) => (isSample(setup, item) ? [] : key));

  function needs(item: Item): string[] {
    const key = itemKey(item);

    // A list is nothing without its modifiers, nor an attribute without its links.
    const members = item.kind === "modifierList" ? membersOf(items, key) : [];
    const links =
      item.kind === "pricingAttribute"
        ? usersOf(setup, key).filter(({ kind }) => kind === "link")
        : [];

    // A test or a table may name a price list as it would any record.
    const cells =
      item.kind === "lookupTable"
        ? item.value.rows.flatMap(({ keys, value }) => [...keys, value])
        : [];
    const tested =
      item.kind === "condition" && !item.value.seeded
        ? item.value.tests.flatMap(({ value }) => value)
        : [];
    const lists = [...cells, ...tested].map((code) => keyOf("priceList", String(code)));

    return [...keysUsedBy(item, setup), ...lists, ...members, ...links.map(itemKey)];
  }

  const kept = reachable("", (key) => {
    const item = items.get(key);
    if (item) return needs(item);
    return key === "" ? [...own, ...needed] : [];
  });

  return new Map(
    [...items].map(([key, item]) => {
      if (!isSample(setup, item)) return [key, item];
      return [key, kept.has(key) ? adopted(item) : undefined];
    }),
  );
}
