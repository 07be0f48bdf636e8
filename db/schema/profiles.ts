import { integer, primaryKey, sqliteTable, text, unique } from "drizzle-orm/sqlite-core";
import type { ProfileLevel } from "@/lib/engine/model/profiles";
import type { Value, ValueType } from "@/lib/engine/model/values";
import { flag, version } from "./columns";
import { objects } from "./dictionary";

export const profiles = sqliteTable("profiles", {
  code: text().primaryKey(),
  name: text().notNull(),
  description: text().notNull(),
  type: text().$type<ValueType>().notNull(),
  object: text().references(() => objects.code),
  seeded: flag(),
  version: version(),
});

export const profileValues = sqliteTable(
  "profile_values",
  {
    profile: text()
      .notNull()
      .references(() => profiles.code, { onDelete: "cascade" }),
    position: integer().notNull(),
    level: text().$type<ProfileLevel>().notNull(),
    for: text(),
    value: text({ mode: "json" }).$type<Value>(),
    sample: flag(),
  },
  (table) => [
    primaryKey({ columns: [table.profile, table.position] }),
    unique().on(table.profile, table.level, table.for),
  ],
);
