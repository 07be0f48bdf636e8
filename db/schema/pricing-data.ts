import { index, integer, primaryKey, sqliteTable, text, unique } from "drizzle-orm/sqlite-core";
import type { Context } from "@/lib/engine/model/context";
import type { PricingResult } from "@/lib/engine/pricing/result";
import { flag } from "./columns";

export const unitFactors = sqliteTable(
  "unit_factors",
  {
    from: text().notNull(),
    to: text().notNull(),
    item: text(),
    factor: text().notNull(),
    sample: flag(),
  },
  (table) => [unique().on(table.from, table.to, table.item)],
);

/** What each committed order has taken from each limit. */
export const limitUses = sqliteTable(
  "limit_uses",
  {
    limit: text().notNull(),
    value: text().notNull(),
    order: text().notNull(),
    amount: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.limit, table.value, table.order] }),
    index("limit_uses_order").on(table.order),
  ],
);

/** How a pricing call was made. */
export interface RequestControls {
  requestType: string;
  context: Context;
  commit: boolean;
  orderId?: string;
  /** The release that answered, or absent if the draft did. */
  release?: number;
  /** The draft's revision, if the draft answered. */
  revision?: number;
  roundsEachAdjustment: boolean;
  /** What each line is for, in words. */
  lineNames: string[];
}

/** Pricing calls, kept for the Request Viewer. */
export const pricingRequests = sqliteTable(
  "pricing_requests",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    /** For a preview: the same question is kept once, until something else is written. */
    fingerprint: text().unique(),
    at: text().notNull(),
    by: text().notNull(),
    name: text().notNull(),
    total: text().notNull(),
    currency: text(),
    controls: text({ mode: "json" }).$type<RequestControls>().notNull(),
    result: text({ mode: "json" }).$type<PricingResult>().notNull(),
  },
  (table) => [index("pricing_requests_at").on(table.at)],
);
