import { index, integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Load } from "@/lib/engine/model/promising/inventory";
import type { AtpLine } from "@/lib/engine/promising/request";
import { flag, version } from "./columns";

export const stockedItems = sqliteTable(
  "stocked_items",
  {
    item: text().notNull(),
    warehouse: text().notNull(),
    uom: text().notNull(),
    atp: flag(),
    rule: text(),
    substitutable: flag(),
    sample: flag(),
    version: version(),
  },
  (table) => [primaryKey({ columns: [table.item, table.warehouse] })],
);

/** Supply and demand. A demand with an identifier is held by that order line. */
export const movements = sqliteTable(
  "movements",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    side: text().$type<"supply" | "demand">().notNull(),
    item: text().notNull(),
    warehouse: text().notNull(),
    date: text(),
    quantity: text().notNull(),
    demandClass: text(),
    reference: text(),
    identifier: text(),
    /** The part of a booked demand that was to be made, transferred or bought. */
    planned: text(),
    sample: flag(),
    version: version(),
  },
  (table) => [
    index("movements_place").on(table.item, table.warehouse, table.side),
    index("movements_identifier").on(table.identifier),
  ],
);

export const capacityLoads = sqliteTable(
  "capacity_loads",
  {
    kind: text().$type<Load["kind"]>().notNull(),
    code: text().notNull(),
    date: text().notNull(),
    quantity: text().notNull(),
    identifier: text(),
  },
  (table) => [
    index("capacity_loads_code").on(table.kind, table.code),
    index("capacity_loads_identifier").on(table.identifier),
  ],
);

/** What each scheduled order line was promised. */
export const bookings = sqliteTable(
  "bookings",
  {
    identifier: text().primaryKey(),
    order: text(),
    item: text().notNull(),
    warehouse: text().notNull(),
    quantity: real().notNull(),
    shipDate: text().notNull(),
    arrivalDate: text().notNull(),
    /** Shared by the bookings that must move together. */
    set: text(),
    /** The line as it was asked for, and after it the options of a model. */
    lines: text({ mode: "json" }).$type<[AtpLine, ...AtpLine[]]>().notNull(),
    notice: text(),
    sample: flag(),
    version: version(),
  },
  (table) => [
    index("bookings_ship_date").on(table.shipDate),
    index("bookings_set").on(table.set),
    index("bookings_order").on(table.order),
  ],
);
