import { and, eq, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { capacityLoads, movements, stockedItems } from "@/db/schema/inventory";
import type { Inventory, Movement } from "@/lib/engine/model/promising/inventory";

export interface StockPlace {
  item: string;
  warehouse: string;
}

export function isAt(
  table: typeof movements | typeof stockedItems,
  { item, warehouse }: StockPlace,
): SQL | undefined {
  return and(eq(table.item, item), eq(table.warehouse, warehouse));
}

export function findStocked(
  db: Database,
  place: StockPlace,
): typeof stockedItems.$inferSelect | undefined {
  return db.select().from(stockedItems).where(isAt(stockedItems, place)).get();
}

export function storedInventory(db: Database): Inventory {
  const rowsOf = (side: "supply" | "demand", where: SQL | undefined): Movement[] =>
    db
      .select()
      .from(movements)
      .where(and(where, eq(movements.side, side)))
      .orderBy(movements.id)
      .all();

  return {
    stocked: (item, warehouse) => findStocked(db, { item, warehouse }),
    supply: (item, warehouse) => rowsOf("supply", isAt(movements, { item, warehouse })),
    demand: (item, warehouse) => rowsOf("demand", isAt(movements, { item, warehouse })),

    loads: (kind, code) =>
      db
        .select()
        .from(capacityLoads)
        .where(and(eq(capacityLoads.kind, kind), eq(capacityLoads.code, code)))
        .all(),

    claims: (identifier) => ({
      demand: rowsOf("demand", eq(movements.identifier, identifier)),
      loads: db.select().from(capacityLoads).where(eq(capacityLoads.identifier, identifier)).all(),
    }),
  };
}
