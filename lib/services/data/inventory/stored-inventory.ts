import { and, eq, type Placeholder, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { capacityLoads, movements, stockedItems } from "@/db/schema/inventory";
import { perDatabase, placeholders } from "@/db/statements";
import { perRevision } from "@/db/transactions";
import type { Inventory } from "@/lib/engine/model/promising/inventory";
import { rememberingPairs } from "@/lib/engine/model/remembering";

export interface StockPlace {
  item: string;
  warehouse: string;
}

export function isAt(
  table: typeof movements | typeof stockedItems,
  { item, warehouse }: Record<keyof StockPlace, string | Placeholder>,
): SQL | undefined {
  return and(eq(table.item, item), eq(table.warehouse, warehouse));
}

const queries = perDatabase((db) => {
  const { item, warehouse, side, kind, code, identifier } = placeholders(
    "item",
    "warehouse",
    "side",
    "kind",
    "code",
    "identifier",
  );
  const isOnSide = eq(movements.side, side);

  return {
    stocked: db
      .select()
      .from(stockedItems)
      .where(isAt(stockedItems, { item, warehouse }))
      .prepare(),
    movements: db
      .select()
      .from(movements)
      .where(and(isAt(movements, { item, warehouse }), isOnSide))
      .orderBy(movements.id)
      .prepare(),
    loads: db
      .select()
      .from(capacityLoads)
      .where(and(eq(capacityLoads.kind, kind), eq(capacityLoads.code, code)))
      .prepare(),
    claimed: db
      .select()
      .from(movements)
      .where(and(eq(movements.identifier, identifier), isOnSide))
      .orderBy(movements.id)
      .prepare(),
    claimedLoads: db
      .select()
      .from(capacityLoads)
      .where(eq(capacityLoads.identifier, identifier))
      .prepare(),
  };
});

export function findStocked(
  db: Database,
  { item, warehouse }: StockPlace,
): typeof stockedItems.$inferSelect | undefined {
  return queries(db).stocked.get({ item, warehouse });
}

/** For the calls between two writes, which ask for the same few items again and again. */
export const rememberedInventory = perRevision((db): Inventory => {
  const stored = storedInventory(db);

  return {
    stocked: rememberingPairs(stored.stocked),
    supply: rememberingPairs(stored.supply),
    demand: rememberingPairs(stored.demand),
    loads: rememberingPairs(stored.loads),
    claims: stored.claims,
  };
});

export function storedInventory(db: Database): Inventory {
  const query = queries(db);

  return {
    stocked: (item, warehouse) => findStocked(db, { item, warehouse }),
    supply: (item, warehouse) => query.movements.all({ item, warehouse, side: "supply" }),
    demand: (item, warehouse) => query.movements.all({ item, warehouse, side: "demand" }),
    loads: (kind, code) => query.loads.all({ kind, code }),

    claims: (identifier) => ({
      demand: query.claimed.all({ identifier, side: "demand" }),
      loads: query.claimedLoads.all({ identifier }),
    }),
  };
}
