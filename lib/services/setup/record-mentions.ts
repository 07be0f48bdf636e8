import { sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { groupBy, isObject } from "@/lib/engine/model/collections";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { perObject } from "@/lib/engine/model/remembering";
import { nameKey } from "@/lib/engine/model/wording";
import type { Item, Items } from "./items";
import { recordsOf } from "./kinds";
import { describePriceLine } from "./kinds/pricing-wording";
import { recordsNamedBy, type NamedSetup, type RecordKey } from "./named-setup";
import { isIn } from "./price-lines/release-lines";

// Each kind's wording already says which records an item names, so none of this knows a kind.

export type RecordAddress = {
  object: string;
  key: string;
};

const mentionsIn = perObject((items: Items, named: NamedSetup) => {
  const mentions = [...items.values()].flatMap((item) => {
    const names = recordsOf(named, item).flatMap(([of, each]) =>
      of ? nameKey(of, String(each)) : [],
    );
    return [...new Set(names)].map((name) => ({ name, item }));
  });

  return groupBy(mentions, ({ name }) => name);
});

export function itemsNaming(named: NamedSetup, { object, key }: RecordAddress): Item[] {
  return (mentionsIn(named.items, named).get(nameKey(object, key)) ?? []).map(({ item }) => item);
}

export function recordsOfLine(named: NamedSetup, list: string, line: PriceLine): RecordKey[] {
  return recordsNamedBy(named, (noting) => describePriceLine(noting, list, line));
}

/** The price lines of a release, or without one of the draft, that name a record. */
export function linesNaming(
  db: Database,
  named: NamedSetup,
  { object, key }: RecordAddress,
  release?: number,
): { id: string; list: string; line: PriceLine }[] {
  const among =
    release === undefined
      ? sql`price_lines where 1`
      : sql`released_price_lines where ${isIn(release)}`;

  return db
    .all<{ id: string; list: string; line: string }>(
      sql`select id, list, line from ${among} and instr(line, ${JSON.stringify(key)})`,
    )
    .map((row) => ({ ...row, line: JSON.parse(row.line) as PriceLine }))
    .filter(({ list, line }) =>
      recordsOfLine(named, list, line).some(([of, each]) => of === object && each === key),
    );
}

/** A copy in which `swap` decides on each text that equals `key`. `field` is its path, without indexes. */
function swapped(
  value: unknown,
  key: string,
  swap: (field: string) => string,
  field = "",
): unknown {
  if (value === key) return swap(field);
  if (Array.isArray(value)) return value.map((each) => swapped(each, key, swap, field));
  if (!isObject(value)) return value;

  return Object.fromEntries(
    Object.entries(value).map(([name, each]) => [
      name,
      swapped(each, key, swap, `${field}.${name}`),
    ]),
  );
}

/**
 * A value with another record wherever it names this one. The key STANDARD may stand in one rule
 * for a priority and for an order type, so each place gets a marker, and the wording says which
 * markers it takes for this object.
 */
export function withReplaced<Value>(
  value: Value,
  { object, key }: RecordAddress,
  replacement: string,
  recordsIn: (value: Value) => RecordKey[],
): Value {
  const fields: string[] = [];
  swapped(value, key, (field) => (fields.push(field), key));

  const markers = new Set<unknown>();
  const markerOf = (place: number): string => `\u0000${place}`;

  for (const tried of new Set(fields)) {
    let place = 0;
    const marked = swapped(
      value,
      key,
      (field) => (place++, field === tried ? markerOf(place) : key),
    );

    try {
      for (const [of, each] of recordsIn(marked as Value)) if (of === object) markers.add(each);
    } catch {
      // The wording cannot do without this field, so it holds a code of the setup and no record.
    }
  }

  let place = 0;
  return swapped(value, key, () => (markers.has(markerOf(++place)) ? replacement : key)) as Value;
}
