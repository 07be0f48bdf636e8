import { eq, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { movements, stockedItems } from "@/db/schema/inventory";
import { placeholders } from "@/db/statements";
import { joinKeys } from "@/lib/engine/model/collections";
import { own } from "@/lib/engine/model/data";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import { amountSchema, dateSchema } from "@/lib/engine/model/promising/shapes";
import { describeDay } from "@/lib/engine/model/wording";
import { headingKey, type Column } from "@/lib/exchange/columns";
import { cellOf } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import { describePlace } from "../../promising/inventory/save-stocked";
import type { StockPlace } from "../../promising/inventory/stored-inventory";
import { recordLookup } from "../../records/live-data";
import type { Job } from "../job";
import type { Kind } from "../kind";
import { merge } from "../merge";

type Stored = typeof movements.$inferSelect;
type Read = Pick<Stored, "side" | "item" | "warehouse" | "quantity"> &
  Partial<Pick<Stored, "date" | "reference" | "demandClass">>;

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
  { code: "warehouse", name: "Warehouse", aliases: ["Organization", "Org"], required: true },
  { code: "side", name: "Type", aliases: ["Supply or Demand", "Supply/Demand"], required: true },
  { code: "quantity", name: "Quantity", aliases: ["Qty"], type: "number", required: true },
  { code: "date", name: "Date", aliases: ["Due", "Due Date"], type: "date" },
  { code: "reference", name: "Reference" },
  { code: "demandClass", name: "Demand Class" },
];

const rowSchema = z.object({
  quantity: amountSchema,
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

function readMovement(job: Job, row: TableRow): Read {
  const side =
    own(SIDES, headingKey(row.text("side"))) ?? row.refuse("side", "Write Supply or Demand.");
  const read = {
    quantity: row.numeric("quantity"),
    date: row.date("date"),
    reference: row.text("reference"),
  };
  const { quantity, date = null, reference } = job.parse(row, rowSchema, read);

  if (side === "demand" && !date) row.refuse("date", "A demand needs the day it is due.");
  if (side === "supply" && row.text("demandClass"))
    row.refuse("demandClass", "Only a demand has a class.");

  return {
    side,
    item: job.key(row, "item", "ITEM"),
    warehouse: job.key(row, "warehouse", "WAREHOUSE"),
    quantity: toText(Decimal(quantity)),
    ...(row.has("date") && { date }),
    ...(row.has("reference") && { reference: reference || null }),
    ...(row.has("demandClass") && {
      demandClass: row.text("demandClass") ? job.key(row, "demandClass", "DEMAND_CLASS") : null,
    }),
  };
}

/** Gives a check that stocks an item where it is not stocked yet, in the item's own unit. */
function stocker(job: Job): (row: TableRow, place: StockPlace) => void {
  const { db } = job.caller;
  const lookup = recordLookup(db);
  const stocked = new Set(
    db
      .select()
      .from(stockedItems)
      .all()
      .map(({ item, warehouse }) => joinKeys(item, warehouse)),
  );

  const insert = db
    .insert(stockedItems)
    .values({
      ...placeholders("item", "warehouse", "uom"),
      atp: true,
      substitutable: true,
      sample: false,
    })
    .prepare();

  return (row, { item, warehouse }) => {
    if (stocked.has(joinKeys(item, warehouse))) return;

    const uom =
      lookup("ITEM", item)?.UOM ??
      row.refuse("item", "This item has no Unit of Measure to be stocked in. Give it one first.");
    stocked.add(joinKeys(item, warehouse));

    job.tell("also", () => ({
      title: `Stocked ${describePlace(db, { item, warehouse })}`,
      text: `Counted in ${lookup("UOM", String(uom))?.name ?? uom}`,
    }));
    job.queue(() => insert.run({ item, warehouse, uom }));
  };
}

function plan(job: Job): void {
  const { db } = job.caller;
  const stock = stocker(job);

  const incoming = job.read(job.table, (row) => {
    const value = readMovement(job, row);
    stock(row, value);
    return { rows: [row.number], value };
  });

  const places = new Set(incoming.map(({ value }) => joinKeys(value.item, value.warehouse)));
  const fields = placeholders(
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
  const insert = db
    .insert(movements)
    .values({ ...fields, sample: false })
    .prepare();
  const remove = db.delete(movements).where(eq(movements.id, fields.id)).prepare();

  merge<Read, Stored>(job, {
    incoming,
    stored: unbooked(db).filter(({ item, warehouse }) => places.has(joinKeys(item, warehouse))),

    identity: ({ side, item, warehouse, reference, date }) =>
      joinKeys(side, item, warehouse, (job.table.has("reference") && reference) || (date ?? "")),
    title: (row) => `${row.side === "supply" ? "Supply" : "Demand"} of ${describePlace(db, row)}`,
    detail: ({ quantity, date, reference }) =>
      [quantity, date ? describeDay(date) : "on hand", reference].filter(Boolean).join(", "),

    put(row, before) {
      if (before) remove.run(before);
      insert.run({
        id: null,
        date: null,
        reference: null,
        demandClass: null,
        ...row,
        version: (before?.version ?? 0) + 1,
      });
    },
    remove: job.options.replace && ((before) => remove.run(before)),
  });
}

export const movementsKind: Kind = {
  code: "supply-demand",
  name: "Supply and demand",
  group: "Other data",
  help: "One row for each supply or demand, in the item’s stocking unit. A supply without a date is on hand. A row updates the one with the same Reference, or else the same Date.",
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
