import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { ownership, version } from "./columns";
import { entities } from "./dictionary";

export const functions = sqliteTable("functions", {
  code: text().primaryKey(),
  name: text().notNull(),
  description: text().notNull(),
  entity: text().references(() => entities.code),
  reads: text({ mode: "json" }).$type<string[]>().notNull(),
  body: text().notNull(),
  standsFor: text(),
  ...ownership(),
  version: version(),
});
