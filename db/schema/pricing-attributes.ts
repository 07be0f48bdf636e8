import {
  foreignKey,
  integer,
  primaryKey,
  real,
  sqliteTable,
  text,
  unique,
} from "drizzle-orm/sqlite-core";
import type { ContextType, ValueSet } from "@/lib/engine/model/pricing/contexts";
import type { Level, Link } from "@/lib/engine/model/pricing/links";
import type { Source } from "@/lib/engine/model/sources";
import type { Value } from "@/lib/engine/model/values";
import { flag, identity, ownership, version } from "./columns";
import { entities, objects } from "./dictionary";
import { functions } from "./functions";

export const transactionEntities = sqliteTable("transaction_entities", {
  ...identity(),
  seeded: flag(),
  customFunction: text().references(() => functions.code),
  version: version(),
});

export const sourceSystems = sqliteTable(
  "source_systems",
  {
    owner: text()
      .notNull()
      .references(() => transactionEntities.code, { onDelete: "cascade" }),
    code: text().notNull(),
    position: integer().notNull(),
    description: text().notNull(),
    enabled: flag(),
  },
  (table) => [primaryKey({ columns: [table.owner, table.code] })],
);

export const requestTypes = sqliteTable("request_types", {
  code: text().primaryKey(),
  owner: text()
    .notNull()
    .references(() => transactionEntities.code, { onDelete: "cascade" }),
  position: integer().notNull(),
  description: text().notNull(),
  enabled: flag(),
  headerEntity: text().references(() => entities.code),
  lineEntity: text().references(() => entities.code),
  headerStructure: text(),
  lineStructure: text(),
});

export const valueSets = sqliteTable("value_sets", {
  ...identity(),
  ...ownership(),
  type: text().$type<ValueSet["type"]>().notNull(),
  object: text().references(() => objects.code),
  values: text({ mode: "json" }).$type<Value[]>().notNull(),
  min: real(),
  max: real(),
  version: version(),
});

export const contexts = sqliteTable("contexts", {
  ...identity(),
  ...ownership(),
  type: text().$type<ContextType>().notNull(),
  enabled: flag(),
  version: version(),
});

export const pricingAttributes = sqliteTable(
  "pricing_attributes",
  {
    /** `CONTEXT.CODE`, which is what other rows name. */
    key: text().primaryKey(),
    owner: text()
      .notNull()
      .references(() => contexts.code),
    code: text().notNull(),
    name: text().notNull(),
    description: text().notNull(),
    ...ownership(),
    type: text().$type<ValueSet["type"]>().notNull(),
    precedence: integer().notNull(),
    application: text().notNull(),
    column: integer(),
    valueSet: text().references(() => valueSets.code),
    required: flag(),
    version: version(),
  },
  (table) => [unique().on(table.owner, table.column)],
);

export const links = sqliteTable(
  "links",
  {
    transactionEntity: text()
      .notNull()
      .references(() => transactionEntities.code),
    attribute: text()
      .notNull()
      .references(() => pricingAttributes.key),
    level: text().$type<Link["level"]>().notNull(),
    method: text().$type<Link["method"]>().notNull(),
    lovEnabled: flag(),
    mappingEnabled: flag(),
    useInLimits: flag(),
    function: text().references(() => functions.code),
    ...ownership(),
    version: version(),
  },
  (table) => [primaryKey({ columns: [table.transactionEntity, table.attribute] })],
);

export const mappingRules = sqliteTable(
  "mapping_rules",
  {
    transactionEntity: text().notNull(),
    attribute: text().notNull(),
    requestType: text()
      .notNull()
      .references(() => requestTypes.code),
    level: text().$type<Level>().notNull(),
    position: integer().notNull(),
    source: text({ mode: "json" }).$type<Source>().notNull(),
    seededSource: text({ mode: "json" }).$type<Source>(),
    enabled: flag(),
    application: text().notNull(),
  },
  (table) => [
    primaryKey({
      columns: [table.transactionEntity, table.attribute, table.requestType, table.level],
    }),
    foreignKey({
      columns: [table.transactionEntity, table.attribute],
      foreignColumns: [links.transactionEntity, links.attribute],
    }).onDelete("cascade"),
  ],
);
