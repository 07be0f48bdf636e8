import { isNull } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { movements } from "@/db/schema/inventory";
import { own } from "@/lib/engine/model/data";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import { dateSchema } from "@/lib/engine/model/promising/shapes";
import { headingKey, type Column } from "@/lib/exchange/columns";
import { cellOf } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import {
  mergeMovements,
  stocker,
  type IncomingMovement,
} from "../../data/inventory/merge-movements";
import { describePlace } from "../../setup/stocked-items";
import type { Kind } from "../kind";
import type { ImportPlanner } from "../planner";

type Stored = typeof movements.$inferSelect;

const SIDES: Record<string, Stored["side"]> = {
  supply: "supply",
  s: "supply",
  onhand: "supply",
  demand: "demand",
  d: "demand",
};

const COLUMNS: Column[] = [
  {
    code: "item",
    name: "Item",
    aliases: ["Item Number", "Item Key", "Part", "SKU"],
    required: true,
  },
  {
    code: "warehouse",
    name: "Warehouse",
    aliases: ["Organization", "Org", "Location"],
    required: true,
  },
  { code: "side", name: "Type", aliases: ["Supply or Demand", "Supply/Demand"], required: true },
  { code: "quantity", name: "Quantity", aliases: ["Qty"], type: "number", required: true },
  { code: "date", name: "Date", aliases: ["Due", "Due Date"], type: "date" },
  { code: "reference", name: "Reference" },
  { code: "demandClass", name: "Demand Class" },
];

const QUANTITY_HELP = "Enter a quantity of 0 or more, with at most 12 digits.";

const rowSchema = z.object({
  // Zero says that there is none, and removes the row that it would update.
  quantity: z.number(QUANTITY_HELP).min(0, QUANTITY_HELP).lt(1e12, QUANTITY_HELP),
  date: dateSchema.optional(),
  reference: z.string().max(120, "Shorten this to 120 characters or fewer."),
});

/** Bookings are made by orders, and no file changes them. */
function unbooked(db: Database): Stored[] {
  return db
    .select()
    .from(movements)
    .where(isNull(movements.identifier))
    .orderBy(movements.item, movements.warehouse, movements.id)
    .all();
}

function readMovement(planner: ImportPlanner, row: TableRow): IncomingMovement {
  const side =
    own(SIDES, headingKey(row.text("side"))) ?? row.refuse("side", "Write Supply or Demand.");
  const read = {
    quantity: row.numeric("quantity"),
    date: row.date("date"),
    reference: row.text("reference"),
  };
  const { quantity, date = null, reference } = planner.parse(row, rowSchema, read);

  if (side === "demand" && !date) row.refuse("date", "A demand needs the day it is due.");
  if (side === "supply" && row.text("demandClass"))
    row.refuse("demandClass", "Only a demand has a class.");

  return {
    side,
    item: planner.key(row, "item", "ITEM"),
    warehouse: planner.key(row, "warehouse", "WAREHOUSE"),
    quantity: toText(Decimal(quantity)),
    ...(row.has("date") && { date }),
    ...(row.has("reference") && { reference: reference || null }),
    ...(row.has("demandClass") && {
      demandClass: row.text("demandClass") ? planner.key(row, "demandClass", "DEMAND_CLASS") : null,
    }),
  };
}

function plan(planner: ImportPlanner): void {
  const { db } = planner.caller;
  const stock = stocker(db);

  const incoming = planner.read(planner.table, (row) => {
    const value = readMovement(planner, row);
    const stockIt = stock(value, (reason) => row.refuse("item", reason));

    if (stockIt) {
      planner.tell("also", () => ({
        title: `Stocked ${describePlace(db, value)}`,
        text: "In the item’s Unit of Measure",
      }));
      planner.queue(stockIt);
    }
    return { rows: [row.number], value };
  });

  mergeMovements(db, planner, incoming, {
    replace: planner.options.replace,
    byReference: planner.table.has("reference"),
    byClass: planner.table.has("demandClass"),
  });
}

export const movementsKind: Kind = {
  code: "supply-demand",
  name: "Supply and demand",
  group: "Other data",
  help: "One row for each supply or demand, in the item’s stocking unit. A supply without a date is on hand. A row updates the one with the same Reference, or else the same Date and Demand Class.",
  lands: "data",
  replaces: "the other supply and demand of these items in these warehouses, but no booking",
  sample: "supply-demand.csv",
  layouts: [{ name: "Supply and Demand", columns: COLUMNS }],
  plan,

  rows: ({ db }) => [
    unbooked(db).map(({ item, warehouse, side, quantity, date, reference, demandClass }) =>
      [
        item,
        warehouse,
        side === "supply" ? "Supply" : "Demand",
        Number(quantity),
        date,
        reference,
        demandClass,
      ].map(cellOf),
    ),
  ],
};
