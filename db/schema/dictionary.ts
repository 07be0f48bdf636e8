import {
  integer,
  primaryKey,
  sqliteTable,
  text,
  type AnySQLiteColumn,
} from "drizzle-orm/sqlite-core";
import type { Value, ValueType } from "@/lib/engine/model/values";
import { flag, version } from "./columns";

export const applications = sqliteTable("applications", {
  code: text().primaryKey(),
  name: text().notNull(),
});

export const objects = sqliteTable("objects", {
  code: text().primaryKey(),
  name: text().notNull(),
});

export const objectFields = sqliteTable(
  "object_fields",
  {
    owner: text()
      .notNull()
      .references(() => objects.code, { onDelete: "cascade" }),
    code: text().notNull(),
    position: integer().notNull(),
    name: text().notNull(),
    type: text().$type<ValueType>().notNull(),
    object: text().references(() => objects.code),
  },
  (table) => [primaryKey({ columns: [table.owner, table.code] })],
);

export const entities = sqliteTable("entities", {
  code: text().primaryKey(),
  position: integer().notNull(),
  name: text().notNull(),
  application: text().references(() => applications.code),
  parent: text().references((): AnySQLiteColumn => entities.code),
  databaseObject: text(),
  fixedDefaults: flag(),
  enabledBy: text(),
});

export const attributes = sqliteTable(
  "attributes",
  {
    entity: text()
      .notNull()
      .references(() => entities.code),
    code: text().notNull(),
    position: integer().notNull(),
    name: text().notNull(),
    type: text().$type<ValueType>().notNull(),
    object: text().references(() => objects.code),
    sequence: integer().notNull(),
    defaultable: flag(),
    inConditions: flag(),
    keepPrevious: flag(),
    default: text({ mode: "json" }).$type<Value>(),
    maxLength: integer(),
    column: text(),
    section: text(),
    version: version(),
  },
  (table) => [primaryKey({ columns: [table.entity, table.code] })],
);

export const documentTypes = sqliteTable("document_types", {
  code: text().primaryKey(),
  position: integer().notNull(),
  name: text().notNull(),
  header: text()
    .notNull()
    .references(() => entities.code),
  line: text()
    .notNull()
    .references(() => entities.code),
  payment: text().references(() => entities.code),
  linePayment: text().references(() => entities.code),
  opportunity: text().references(() => entities.code),
  requestType: text(),
});
