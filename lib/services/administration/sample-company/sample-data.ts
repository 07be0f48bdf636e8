import { and, eq, inArray, isNull, or, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import type { Database } from "@/db/connection";
import { currencyRates, records, sampleDocuments } from "@/db/schema/data";
import { bookings, capacityLoads, movements, stockedItems } from "@/db/schema/inventory";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import { unitFactors } from "@/db/schema/pricing-data";
import { pastDocuments, scenarios } from "@/db/schema/scenarios";
import type { Setup } from "@/lib/engine/model/setup";
import { fieldIs, referenceFields } from "../../data/records/stored-records";
import { keyOf } from "../../setup/items";

/** Every table of data that marks the rows of the sample company. */
const TABLES = [
  records,
  currencyRates,
  unitFactors,
  sampleDocuments,
  scenarios,
  pastDocuments,
  bookings,
  movements,
  stockedItems,
];

export function hasSampleData(db: Database): boolean {
  return TABLES.some((table) =>
    db.select({ sample: table.sample }).from(table).where(eq(table.sample, true)).limit(1).get(),
  );
}

/** Makes these records the company's own, and says how many were not yet. */
function adoptRecords(db: Database, object: string, keys: SQLWrapper): number {
  const wanted = and(
    eq(records.object, object),
    eq(records.sample, true),
    inArray(records.key, keys),
  );
  return db.update(records).set({ sample: false }).where(wanted).run().changes;
}

/** Keeps the sample's stocked items that have supply or demand of the company's own. */
export function adoptStock(db: Database): void {
  const places = db
    .select({ item: movements.item, warehouse: movements.warehouse })
    .from(movements)
    .where(and(eq(movements.sample, false), isNull(movements.identifier)));

  db.update(stockedItems)
    .set({ sample: false })
    .where(sql`(${stockedItems.item}, ${stockedItems.warehouse}) in ${places}`)
    .run();
}

/** Keeps the sample's records that the company's own data refers to, however far away. */
export function adoptReferred(db: Database, setup: Setup): number {
  const stocked = {
    ITEM: stockedItems.item,
    WAREHOUSE: stockedItems.warehouse,
    UOM: stockedItems.uom,
  };
  let total = 0;

  for (const [object, key] of Object.entries(stocked)) {
    total += adoptRecords(
      db,
      object,
      db.select({ key }).from(stockedItems).where(eq(stockedItems.sample, false)),
    );
  }

  for (let before = -1; before !== total;) {
    before = total;

    for (const { owner, field } of referenceFields(setup)) {
      const own = and(eq(records.object, owner.code), eq(records.sample, false));
      total += adoptRecords(
        db,
        field.object,
        db
          .select({ key: fieldIs(field.code) })
          .from(records)
          .where(own),
      );
    }
  }

  return total;
}

/** Keeps the sample's records whose key is among these texts, whichever object it is of. */
export function adoptNamed(db: Database, texts: Set<string>): number {
  const named = sql`${records.key} in (select value from json_each(${JSON.stringify([...texts])}))`;
  return db
    .update(records)
    .set({ sample: false })
    .where(and(eq(records.sample, true), named))
    .run().changes;
}

function textsUnder(db: Database, column: SQLiteColumn, where: SQL | undefined): string[] {
  return db
    .values<[string]>(
      sql`select distinct part.atom from ${column.table}, json_tree(${column}) part where part.type = 'text' and ${where}`,
    )
    .flat();
}

/** Every text in the company's own prices, documents and unit factors. Recorded calls keep nothing. */
export function textsOfOwnData(db: Database, ownLists: string[]): string[] {
  const released = releasedPriceLines;
  const factors = db.select().from(unitFactors).where(eq(unitFactors.sample, false)).all();

  return [
    textsUnder(db, priceLines.line, inArray(priceLines.list, ownLists)),
    textsUnder(
      db,
      released.line,
      and(inArray(released.list, ownLists), isNull(released.removedIn)),
    ),
    textsUnder(db, sampleDocuments.content, eq(sampleDocuments.sample, false)),
    textsUnder(db, scenarios.content, eq(scenarios.sample, false)),
    textsUnder(db, scenarios.story, eq(scenarios.sample, false)),
    textsUnder(
      db,
      pastDocuments.content,
      and(eq(pastDocuments.sample, false), isNull(pastDocuments.recordedAt)),
    ),
    factors.flatMap(({ from, to, item }) => (item ? [from, to, item] : [from, to])),
  ].flat();
}

/** The keys of the price lists that have a price for an item of the company's own. */
export function listsWithOwnItems(db: Database): string[] {
  const own = db
    .select({ key: records.key })
    .from(records)
    .where(and(eq(records.object, "ITEM"), eq(records.sample, false)));
  const lists = db
    .selectDistinct({ code: priceLines.list })
    .from(priceLines)
    .where(inArray(priceLines.value, own))
    .all();

  return lists.map(({ code }) => keyOf("priceList", code));
}

/** The keys of the setup's items that the company's own data needs. */
export function neededByData(db: Database, setup: Setup): string[] {
  const isOwn = (object: string): SQL | undefined =>
    and(eq(records.object, object), eq(records.sample, false));

  const rules = db
    .selectDistinct({ code: stockedItems.rule })
    .from(stockedItems)
    .where(eq(stockedItems.sample, false))
    .all();

  const named = referenceFields(setup)
    .filter(({ field }) => field.object === "PRICE_LIST")
    .flatMap(({ owner, field }) =>
      db
        .selectDistinct({ code: fieldIs(field.code) })
        .from(records)
        .where(isOwn(owner.code))
        .all(),
    );

  return [
    ...rules.map(({ code }) => keyOf("atpRule", String(code))),
    ...named.map(({ code }) => keyOf("priceList", String(code))),
  ];
}

/** Deletes the rows of the sample company, and what was booked against its stock. */
export function deleteSampleData(db: Database): void {
  const places = db
    .select({ item: stockedItems.item, warehouse: stockedItems.warehouse })
    .from(stockedItems)
    .where(eq(stockedItems.sample, true));
  const isGoing = or(
    eq(bookings.sample, true),
    sql`(${bookings.item}, ${bookings.warehouse}) in ${places}`,
  );
  const going = db.select({ identifier: bookings.identifier }).from(bookings).where(isGoing);

  db.delete(capacityLoads).where(inArray(capacityLoads.identifier, going)).run();
  db.delete(movements).where(inArray(movements.identifier, going)).run();
  db.delete(bookings).where(isGoing).run();

  for (const table of TABLES) db.delete(table).where(eq(table.sample, true)).run();
}
