import { foreignKey, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { OperatorCode } from "@/lib/engine/model/operators";
import type { Value } from "@/lib/engine/model/values";
import { flag, ownership, version } from "./columns";
import { entities } from "./dictionary";

export const conditions = sqliteTable(
  "conditions",
  {
    entity: text()
      .notNull()
      .references(() => entities.code),
    code: text().notNull(),
    name: text().notNull(),
    description: text().notNull(),
    enabled: flag(),
    unconfirmed: flag(),
    ...ownership(),
    version: version(),
  },
  (table) => [primaryKey({ columns: [table.entity, table.code] })],
);

export const conditionTests = sqliteTable(
  "condition_tests",
  {
    entity: text().notNull(),
    condition: text().notNull(),
    position: integer().notNull(),
    group: integer().notNull(),
    attribute: text().notNull(),
    operator: text().$type<OperatorCode>().notNull(),
    value: text({ mode: "json" }).$type<Value | Value[]>(),
    other: text(),
  },
  (table) => [
    primaryKey({ columns: [table.entity, table.condition, table.position] }),
    foreignKey({
      columns: [table.entity, table.condition],
      foreignColumns: [conditions.entity, conditions.code],
    }).onDelete("cascade"),
  ],
);
