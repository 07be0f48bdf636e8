import { and, count, eq, ne, or, sql, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { stockedItems } from "@/db/schema/inventory";
import { own } from "@/lib/engine/model/data";
import { countWording, listWording, nameOrKey } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { countRows } from "../../core/paging";
import { defineService, type Caller } from "../../core/service";
import type { Item } from "../../setup/items";
import { describeItem, type ItemDescription } from "../../setup/kinds";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { itemsNaming, linesNaming, type RecordAddress } from "../../setup/record-mentions";
import { fieldIs, referenceFields, type ReferenceField } from "./stored-records";

const MOST_ITEMS = 25;
const MOST_NAMES = 3;

export const recordKeySchema = z.object({ object: z.string(), key: z.string() });

/** A place that names a record, in words. */
export type Use = Pick<ItemDescription, "title" | "detail" | "href">;

export interface RecordUses {
  draft: Use[];
  live: Use[];
  data: Use[];
  /** What making it inactive would do. Absent if nothing would follow. */
  effect?: string;
}

export function fieldsReferringTo({ setup }: LoadedSetup, object: string): ReferenceField[] {
  return referenceFields(setup).filter(({ field }) => field.object === object);
}

/** The records that have this one in a field. One that names itself does not count. */
export function refersTo({ owner, field }: ReferenceField, key: string): SQL | undefined {
  return and(
    eq(records.object, owner.code),
    eq(fieldIs(field.code), key),
    or(ne(records.object, field.object), ne(records.key, key)),
  );
}

/** How many active records have each key in a field. */
export function countReferences(
  db: Database,
  { owner, field }: ReferenceField,
): Map<string, number> {
  const rows = db
    .select({ key: sql<string>`${fieldIs(field.code)}`.as("named"), total: count() })
    .from(records)
    .where(and(eq(records.object, owner.code), eq(records.active, true)))
    .groupBy(sql`named`)
    .all();

  return new Map(rows.map(({ key, total }) => [key, total]));
}

export function recordsUsing(
  db: Database,
  draft: LoadedSetup,
  { object, key }: RecordAddress,
): Use[] {
  return fieldsReferringTo(draft, object).flatMap((reference) => {
    const { owner, field } = reference;
    const where = refersTo(reference, key);

    const total = countRows(db, records, where);
    if (total === 0) return [];

    const names = db
      .select()
      .from(records)
      .where(where)
      .limit(MOST_NAMES)
      .all()
      .map(({ name }) => name);
    const more = total > names.length ? [countWording(total - names.length, "other")] : [];

    return {
      title: `${field.name} of ${countWording(total, `${owner.name} record`)}`,
      detail: listWording([...names, ...more]),
      href: hrefOf("/data", { object: owner.code, field: field.code, is: key }),
    };
  });
}

const STOCK_COLUMNS: Record<string, SQLiteColumn> = {
  ITEM: stockedItems.item,
  WAREHOUSE: stockedItems.warehouse,
  UOM: stockedItems.uom,
};

export function stockUsing({ object, key }: RecordAddress): SQL | undefined {
  const column = own(STOCK_COLUMNS, object);
  return column && eq(column, key);
}

function stockUses(db: Database, record: RecordAddress): Use[] {
  const where = stockUsing(record);
  const total = where ? countRows(db, stockedItems, where) : 0;

  return total === 0
    ? []
    : [{ title: countWording(total, "stocked item"), detail: "", href: "/availability/supply" }];
}

function setupUses(
  caller: Caller,
  named: NamedSetup,
  record: RecordAddress,
  release?: number,
): Use[] {
  const items = itemsNaming(named, record);
  const lists = linesNaming(caller.db, named, record, release).map(({ list }) => list);
  const more = items.length - MOST_ITEMS;

  return [
    ...items.slice(0, MOST_ITEMS).map((item) => describeItem(named, item)),
    ...(more > 0
      ? [{ title: `And ${countWording(more, "more item")}`, detail: "", href: "" }]
      : []),
    ...[...new Set(lists)].map((code) => ({
      title: named.pricing.book.priceLists.get(code)?.name ?? code,
      detail: countWording(lists.filter((each) => each === code).length, "price line"),
      href: hrefOf("/pricing/lists", { selected: code }),
    })),
  ].map(({ title, detail, href }) => ({ title, detail, href }));
}

const GIVES_VALUES = ["rule", "lookupTable", "profile", "attribute", "priceList"];

/** Whether an item can hand a record to an order, as opposed to testing for it. */
export function givesValues(item: Item): boolean {
  return GIVES_VALUES.includes(item.kind) && !("enabled" in item.value && !item.value.enabled);
}

/** Makes the function that says what follows from making one of an object's records inactive. */
export function inactiveEffect(
  caller: Caller,
  object: string,
): (key: string) => string | undefined {
  const live = withNames(caller, loadLive(caller));
  let counted: { name: string; counts: Map<string, number> }[] | undefined;

  return (key) => {
    // Counted once for all keys, as a file may retire thousands.
    counted ??= fieldsReferringTo(loadDraft(caller), object).map((reference) => ({
      name: reference.owner.name,
      counts: countReferences(caller.db, reference),
    }));

    const items = itemsNaming(live, { object, key }).filter(givesValues).length;
    const users = [
      ...(items > 0 ? [countWording(items, "live rule or setting", "live rules or settings")] : []),
      ...counted.flatMap(({ name, counts }) =>
        counts.has(key) ? countWording(counts.get(key) ?? 0, `${name} record`) : [],
      ),
    ];

    return users.length === 0
      ? undefined
      : `${nameOrKey(live, object, key)} is used by ${listWording(users)}. While it is inactive, any rule that leads to it leaves its attribute empty on new orders.`;
  };
}

export const getRecordUses = defineService(
  "read",
  recordKeySchema,
  (caller, record): RecordUses => {
    const [draft, live] = [loadDraft(caller), loadLive(caller)];

    return {
      draft: setupUses(caller, withNames(caller, draft), record),
      live: setupUses(caller, withNames(caller, live), record, live.release.number),
      data: [...recordsUsing(caller.db, draft, record), ...stockUses(caller.db, record)],
      effect: inactiveEffect(caller, record.object)(record.key),
    };
  },
);
