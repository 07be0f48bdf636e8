import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { LookupRow } from "@/lib/engine/model/lookup-tables";
import type { ValueType } from "@/lib/engine/model/values";
import { identity, version } from "./columns";
import { entities, objects } from "./dictionary";

export const lookupTables = sqliteTable("lookup_tables", {
  ...identity(),
  entity: text()
    .notNull()
    .references(() => entities.code),
  keys: text({ mode: "json" }).$type<string[]>().notNull(),
  type: text().$type<ValueType>().notNull(),
  object: text().references(() => objects.code),
  rows: text({ mode: "json" }).$type<LookupRow[]>().notNull(),
  version: version(),
});
