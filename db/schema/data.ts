import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Values } from "@/lib/engine/model/values";
import { flag, version } from "./columns";
import { documentTypes, objects } from "./dictionary";

export const records = sqliteTable(
  "records",
  {
    object: text()
      .notNull()
      .references(() => objects.code),
    key: text().notNull(),
    name: text().notNull(),
    active: flag(),
    fields: text({ mode: "json" }).$type<Values>().notNull(),
    sample: flag(),
  },
  (table) => [
    primaryKey({ columns: [table.object, table.key] }),
    index("records_name").on(table.object, table.name),
  ],
);

export const currencyRates = sqliteTable(
  "currency_rates",
  {
    from: text().notNull(),
    to: text().notNull(),
    date: text().notNull(),
    rate: text().notNull(),
    sample: flag(),
  },
  (table) => [primaryKey({ columns: [table.from, table.to, table.date] })],
);

export const sequences = sqliteTable("sequences", {
  code: text().primaryKey(),
  name: text().notNull(),
  next: integer().notNull(),
  lastDrawn: integer(),
  version: version(),
});

export interface SamplePart {
  values: Values;
  pinned?: string[];
  /** User-entered pricing attributes. */
  attributes?: Values;
}

/** What was entered on a document, before any defaulting. */
export interface SampleContent {
  /** Whether `header` holds an opportunity that is to be turned into a quote. */
  fromOpportunity: boolean;
  header: SamplePart;
  lines: (SamplePart & { payments: SamplePart[] })[];
  payments: SamplePart[];
}

export const sampleDocuments = sqliteTable("sample_documents", {
  id: integer().primaryKey({ autoIncrement: true }),
  type: text()
    .notNull()
    .references(() => documentTypes.code),
  name: text().notNull().unique(),
  description: text().notNull(),
  content: text({ mode: "json" }).$type<SampleContent>().notNull(),
  sample: flag(),
});
