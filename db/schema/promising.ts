import { integer, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { RowOf } from "@/lib/engine/model/promising";
import { flag, version } from "./columns";
import { functions } from "./functions";

/* eslint-disable @typescript-eslint/explicit-function-return-type -- as in ./columns */

/** `key` spells out the fields that tell a row from the others, some of which may be empty. */
const keyed = () => ({ key: text().primaryKey(), sample: flag(), version: version() });
const named = () => ({ ...keyed(), code: text().notNull().unique(), name: text().notNull() });
const calendar = () => text().references(() => calendars.code);
const list = <Rows>() => text({ mode: "json" }).$type<Rows>().notNull();

export const calendars = sqliteTable("calendars", {
  ...named(),
  closedWeekdays: list<RowOf<"calendars">["closedWeekdays"]>(),
  closedDates: list<string[]>(),
});

export const atpRules = sqliteTable("atp_rules", {
  ...named(),
  pastDueSupplyDays: integer(),
  pastDueDemandDays: integer(),
  infiniteFenceDays: integer(),
});

export const warehouses = sqliteTable("warehouses", {
  ...keyed(),
  code: text().notNull(),
  rule: text().references(() => atpRules.code),
  calendar: calendar(),
});

export const sites = sqliteTable("sites", {
  ...keyed(),
  code: text().notNull(),
  calendar: calendar(),
});

export const lanes = sqliteTable("lanes", {
  ...keyed(),
  from: text().notNull(),
  to: text(),
  toWarehouse: text(),
  toCountry: text(),
  shipMethod: text().notNull(),
  days: integer().notNull(),
  default: flag(),
  calendar: calendar(),
});

export const sourcingRules = sqliteTable("sourcing_rules", {
  ...keyed(),
  item: text(),
  site: text(),
  country: text(),
  warehouses: list<string[]>(),
});

export const substitutes = sqliteTable("substitutes", {
  ...keyed(),
  item: text().notNull(),
  substitute: text().notNull(),
  rank: integer().notNull(),
});

export const allocations = sqliteTable("allocations", {
  ...keyed(),
  item: text(),
  warehouse: text(),
  classes: list<RowOf<"allocations">["classes"]>(),
});

export const families = sqliteTable("families", {
  ...keyed(),
  item: text().notNull(),
  members: list<string[]>(),
  fenceDays: integer().notNull(),
});

export const replenishment = sqliteTable("replenishment", {
  ...keyed(),
  item: text().notNull(),
  warehouse: text().notNull(),
  ways: list<RowOf<"replenishment">["ways"]>(),
});

export const bills = sqliteTable("bills", {
  ...keyed(),
  item: text().notNull(),
  type: text().$type<RowOf<"bills">["type"]>().notNull(),
  model: text(),
  leadDays: integer().notNull(),
  components: list<RowOf<"bills">["components"]>(),
  resources: list<RowOf<"bills">["resources"]>(),
});

export const resources = sqliteTable("resources", {
  ...named(),
  hoursPerDay: real().notNull(),
  calendar: calendar(),
});

export const suppliers = sqliteTable("suppliers", {
  ...named(),
  leadDays: integer().notNull(),
  unitsPerDay: real(),
  calendar: calendar(),
});

export const hooks = sqliteTable("hooks", {
  ...keyed(),
  hook: text().$type<RowOf<"hooks">["hook"]>().notNull(),
  function: text()
    .notNull()
    .references(() => functions.code),
});
