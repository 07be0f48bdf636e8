import {
  integer,
  primaryKey,
  sqliteTable,
  text,
  type AnySQLiteColumn,
} from "drizzle-orm/sqlite-core";
import type { Value, ValueType } from "@/lib/engine/model/values";
import { entry, flag } from "./columns";

export const applications = sqliteTable("applications", {
  code: text().primaryKey(),
  ...entry(),
});

export const objects = sqliteTable("objects", {
  code: text().primaryKey(),
  ...entry(),
  seeded: flag(),
});

export const objectFields = sqliteTable(
  "object_fields",
  {
    owner: text()
      .notNull()
      .references(() => objects.code),
    code: text().notNull(),
    ...entry(),
    seeded: flag(),
    type: text().$type<ValueType>().notNull(),
    object: text().references(() => objects.code),
    maxLength: integer(),
  },
  (table) => [primaryKey({ columns: [table.owner, table.code] })],
);

export const entities = sqliteTable("entities", {
  code: text().primaryKey(),
  ...entry(),
  seeded: flag(),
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
    ...entry(),
    seeded: flag(),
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
  },
  (table) => [primaryKey({ columns: [table.entity, table.code] })],
);

export const documentTypes = sqliteTable("document_types", {
  code: text().primaryKey(),
  ...entry(),
  seeded: flag(),
  header: text()
    .notNull()
    .references(() => entities.code),
  line: text().references(() => entities.code),
  payment: text().references(() => entities.code),
  linePayment: text().references(() => entities.code),
  opportunity: text().references(() => entities.code),
  requestType: text(),
});
