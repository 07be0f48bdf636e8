import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { flag, version } from "./columns";
import { pricingAttributes } from "./pricing-attributes";
import { priceLists } from "./pricing-lists";
import { releases } from "./releases";

// A price list can be too long to load, so its lines stay in these tables and are found by index.

/** The lines of the draft. */
export const priceLines = sqliteTable(
  "price_lines",
  {
    id: text().primaryKey(),
    list: text()
      .notNull()
      .references(() => priceLists.code),
    attribute: text()
      .notNull()
      .references(() => pricingAttributes.key),
    value: text().notNull(),
    line: text({ mode: "json" }).$type<PriceLine>().notNull(),
    /**
     * The attributes, groups and formulas that the line names, as JSON. Most lines of a list name
     * the same.
     */
    uses: text().notNull(),
    /** Whether it is new or changed since the live release. */
    pending: flag(),
    version: version(),
  },
  (table) => [
    index("price_lines_product").on(table.list, table.attribute, table.value, table.id),
    index("price_lines_uses").on(table.list, table.uses),
    index("price_lines_pending")
      .on(table.list)
      .where(sql`pending`),
  ],
);

/** The lines of all releases. A row belongs to each release from `addedIn` until `removedIn`. */
export const releasedPriceLines = sqliteTable(
  "released_price_lines",
  {
    id: text().notNull(),
    list: text().notNull(),
    attribute: text().notNull(),
    value: text().notNull(),
    line: text({ mode: "json" }).$type<PriceLine>().notNull(),
    uses: text().notNull(),
    addedIn: integer()
      .notNull()
      .references(() => releases.number),
    removedIn: integer().references(() => releases.number),
    /** Whether the draft has changed or deleted it, so that the next release will remove it. */
    pending: flag(),
  },
  (table) => [
    index("released_price_lines_product").on(table.list, table.attribute, table.value),
    index("released_price_lines_uses").on(table.list, table.uses, table.addedIn, table.removedIn),
    index("released_price_lines_id").on(table.id),
    index("released_price_lines_pending")
      .on(table.list)
      .where(sql`pending`),
  ],
);
