import { and, eq, isNull } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { movements, stockedItems } from "@/db/schema/inventory";
import { placeholders } from "@/db/statements";
import { joinKeys } from "@/lib/engine/model/collections";
import { describeDay } from "@/lib/engine/model/wording";
import { recordLookup } from "../../setup/record-lookup";
import { describePlace } from "../../setup/stocked-items";
import { merge, type Incoming, type MergePlanner } from "../merge";
import type { StockPlace } from "./stored-inventory";

type Stored = typeof movements.$inferSelect;

/** A supply or demand from a file or a feed. What it leaves out stays as it is. */
export type IncomingMovement = Pick<Stored, "side" | "item" | "warehouse" | "quantity"> &
  Partial<Pick<Stored, "date" | "reference" | "demandClass">>;

/** Gives, for a place that is not stocked yet, the write that stocks it in the item's own unit. */
export function stocker(
  db: Database,
): (place: StockPlace, refuseItem: (reason: string) => undefined) => (() => void) | undefined {
  const lookup = recordLookup(db);
  const seen = new Set<string>();
  const row = placeholders("item", "warehouse", "uom");

  const find = db
    .select()
    .from(stockedItems)
    .where(and(eq(stockedItems.item, row.item), eq(stockedItems.warehouse, row.warehouse)))
    .prepare();
  const insert = db
    .insert(stockedItems)
    .values({ ...row, atp: true, substitutable: true, sample: false })
    .prepare();

  return ({ item, warehouse }, refuseItem) => {
    if (seen.has(joinKeys(item, warehouse)) || find.get({ item, warehouse })) return undefined;

    const uom = lookup("ITEM", item)?.UOM;
    if (!uom)
      return refuseItem("This item has no Unit of Measure to be stocked in. Give it one first.");

    seen.add(joinKeys(item, warehouse));
    return () => void insert.run({ item, warehouse, uom });
  };
}

/**
 * A row updates the stored row with the same reference, or else with the same day and demand class.
 * Bookings are never touched.
 */
export function mergeMovements(
  db: Database,
  planner: MergePlanner,
  incoming: Incoming<IncomingMovement>[],
  how: { replace: boolean; byReference: boolean; byClass: boolean },
): void {
  const row = placeholders(
    "id",
    "side",
    "item",
    "warehouse",
    "quantity",
    "date",
    "reference",
    "demandClass",
    "version",
  );
  const isHere = and(
    eq(movements.item, row.item),
    eq(movements.warehouse, row.warehouse),
    isNull(movements.identifier),
  );

  const find = db.select().from(movements).where(isHere).orderBy(movements.id).prepare();
  const insert = db
    .insert(movements)
    .values({ ...row, sample: false })
    .prepare();
  const remove = db.delete(movements).where(eq(movements.id, row.id)).prepare();

  const places = new Map(
    incoming.map(({ value }) => [joinKeys(value.item, value.warehouse), value]),
  );

  merge<IncomingMovement, Stored>(planner, {
    incoming,
    stored: [...places.values()].flatMap((place) => find.all(place)),

    identity: ({ side, item, warehouse, reference, date, demandClass }) =>
      how.byReference && reference
        ? joinKeys(side, item, warehouse, reference)
        : joinKeys(side, item, warehouse, date ?? "", (how.byClass && demandClass) || ""),
    title: (each) =>
      `${each.side === "supply" ? "Supply" : "Demand"} of ${describePlace(db, each)}`,
    detail: ({ quantity, date, reference }) =>
      [quantity, date ? describeDay(date) : "on hand", reference].filter(Boolean).join(", "),
    isNear: (stored, each) =>
      Boolean(each.reference) &&
      stored.date === each.date &&
      (each.demandClass === undefined || stored.demandClass === each.demandClass),
    isGone: ({ quantity }) => quantity === "0",

    whyNot({ reference, date }, isInDoubt) {
      // A new date is one more delivery of an order that has several.
      if (!isInDoubt || how.replace || (reference && date !== undefined)) return undefined;

      return reference
        ? "Several rows have this reference. Give the date of the one that is meant."
        : "Several rows have this date. Give all of them, or the reference of the one that is meant.";
    },

    put(each, before) {
      if (before) remove.run(before);
      if (each.quantity !== "0")
        insert.run({
          id: null,
          date: null,
          reference: null,
          demandClass: null,
          ...each,
          version: (before?.version ?? 0) + 1,
        });
    },
    remove: how.replace && ((before) => remove.run(before)),
  });
}
