import { sql } from "drizzle-orm";
import {
  foreignKey,
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
} from "drizzle-orm/sqlite-core";
import type { Source } from "@/lib/engine/model/sources";
import { dates, flag, ownership, version } from "./columns";
import { conditions } from "./conditions";
import { attributes } from "./dictionary";
import { functions } from "./functions";
import { lookupTables } from "./lookup-tables";
import { profiles } from "./profiles";

export const rules = sqliteTable(
  "rules",
  {
    id: text().primaryKey(),
    entity: text().notNull(),
    attribute: text().notNull(),
    precedence: integer().notNull(),
    condition: text().notNull(),
    enabled: flag(),
    ...ownership(),
    ...dates(),
    version: version(),
  },
  (table) => [
    foreignKey({
      columns: [table.entity, table.attribute],
      foreignColumns: [attributes.entity, attributes.code],
    }),
    foreignKey({
      columns: [table.entity, table.condition],
      foreignColumns: [conditions.entity, conditions.code],
    }),
    uniqueIndex("rules_enabled_precedence")
      .on(table.entity, table.attribute, table.precedence)
      .where(sql`enabled`),
    index("rules_condition").on(table.entity, table.condition),
  ],
);

export const ruleSources = sqliteTable(
  "rule_sources",
  {
    rule: text()
      .notNull()
      .references(() => rules.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    /** Its shape depends on its type. */
    source: text({ mode: "json" }).$type<Source>().notNull(),
    // Repeated from the source, so that the database guards what it names.
    function: text().references(() => functions.code),
    profile: text().references(() => profiles.code),
    lookupTable: text().references(() => lookupTables.code),
  },
  (table) => [primaryKey({ columns: [table.rule, table.position] })],
);
