import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import { sectionOf, type Item, type ItemChanges } from "./items";
import { nextRevision, type LoadedSetup } from "./load-draft";
import { removeLines } from "./price-lines/write-lines";
import { requireNoStockUnder } from "./stocked-items";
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

/** Data is not among the uses that the draft knows of, but it names parts of the setup too. */
export function requireNoDataUnder(caller: Caller, { kind, value }: Item): void {
  if (kind === "atpRule") requireNoStockUnder(caller, value.code);
}

/** Writes changes that have been checked, and gives the version that their items now have. */
export function writeChanges(caller: Caller, changes: RealChange[]): number {
  const { db } = caller;
  const version = nextRevision(db, [...new Set(changes.map(({ key }) => sectionOf(key)))]);

  for (const { item, after } of changes) {
    if (after) continue;

    requireNoDataUnder(caller, item);
    if (item.kind === "priceList") removeLines(db, item.value.code);
  }

  replaceItems(
    db,
    changes.flatMap(({ before }) => before ?? []),
    changes.flatMap(({ after }) => after ?? []),
    version,
  );

  return version;
}
