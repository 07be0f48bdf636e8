import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import type { Item, ItemChanges } from "./items";
import { kindOf } from "./kinds";
import { nextRevision, type LoadedSetup } from "./load-draft";
import { replaceItems } from "./write-tables";

export interface RealChange {
  key: string;
  item: Item;
  before?: Item;
  after?: Item;
}

/** The changes that would make a difference to a setup. */
export function realChanges({ items }: LoadedSetup, changes: ItemChanges): RealChange[] {
  return [...changes].flatMap(([key, after]) => {
    const before = items.get(key);
    const item = after ?? before;

    return item && !isSameJson(before, after) ? { key, item, before, after } : [];
  });
}

/** Writes changes that have been checked, and gives the version that their items now have. */
export function writeChanges(caller: Caller, changes: RealChange[]): number {
  const { db } = caller;
  const version = nextRevision(db, [...new Set(changes.map(({ item }) => kindOf(item).section))]);

  for (const { item, after } of changes) {
    if (after) continue;

    kindOf(item).requireNoData?.(caller, item.value);
    kindOf(item).afterDelete?.(db, item.value);
  }

  replaceItems(
    db,
    changes.flatMap(({ before }) => before ?? []),
    changes.flatMap(({ after }) => after ?? []),
    version,
  );

  return version;
}
