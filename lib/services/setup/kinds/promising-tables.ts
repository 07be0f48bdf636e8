import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import * as tables from "@/db/schema/promising";
import { promisingSchema, type Promising } from "@/lib/engine/model/promising";
import { itemKey, PROMISING_KINDS, promisingKinds, type PromisingItem } from "../items";
import { noteVersionsIn, type SectionRead } from "../rows";

const TABLES = {
  atpRule: tables.atpRules,
  calendar: tables.calendars,
  warehouse: tables.warehouses,
  site: tables.sites,
  lane: tables.lanes,
  sourcingRule: tables.sourcingRules,
  substitute: tables.substitutes,
  allocation: tables.allocations,
  family: tables.families,
  replenishment: tables.replenishment,
  bill: tables.bills,
  resource: tables.resources,
  supplier: tables.suppliers,
  hook: tables.hooks,
};

export function readPromisingTables(db: Database): SectionRead<Promising> {
  const versions = new Map<string, number>();
  const versioned = noteVersionsIn(versions);

  const lists = promisingKinds.map((kind) => {
    const table = TABLES[kind];
    const rows = db.select().from(table).orderBy(table.key).all();
    return [PROMISING_KINDS[kind], rows.map((row) => versioned(row.key, row, "key"))];
  });

  return { document: promisingSchema.parse(Object.fromEntries(lists)), versions };
}

export function deletePromisingRow(db: Database, item: PromisingItem): void {
  const table = TABLES[item.kind];
  db.delete(table)
    .where(eq(table.key, itemKey(item)))
    .run();
}

export function writePromisingRow(db: Database, item: PromisingItem, version: number): void {
  db.insert(TABLES[item.kind])
    .values({ ...item.value, key: itemKey(item), version })
    .run();
}
