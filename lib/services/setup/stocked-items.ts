import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { stockedItems } from "@/db/schema/inventory";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import { recordLookup } from "./record-lookup";

export function describePlace(
  db: Database,
  { item, warehouse }: { item: string; warehouse: string },
): string {
  const lookup = recordLookup(db);
  return `${lookup("ITEM", item)?.name ?? item} at ${lookup("WAREHOUSE", warehouse)?.name ?? warehouse}`;
}

/** Stocked items are data, and so not among the uses that the draft knows of. */
export function requireNoStockUnder({ db }: Caller, rule: string): void {
  const user = db.select().from(stockedItems).where(eq(stockedItems.rule, rule)).get();
  if (user)
    refuse(
      "IN_USE",
      "",
      `${describePlace(db, user)} has this rule. Change that first, under Supply and Demand.`,
    );
}
