import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Values } from "@/lib/engine/model/values";
import { flag, version } from "./columns";

export const records = sqliteTable(
  "records",
  {
    /** No foreign key: records outlast the draft's object, which a release may still have. */
    object: text().notNull(),
    key: text().notNull(),
    name: text().notNull(),
    /** The name without case or accents, to search and sort by. */
    folded: text().notNull(),
    active: flag(),
    fields: text({ mode: "json" }).$type<Values>().notNull(),
    /** Whose site, contact or agreement it is. */
    customer: text().generatedAlwaysAs(sql`fields ->> 'CUSTOMER'`),
    sample: flag(),
    version: version(),
  },
  (table) => [
    primaryKey({ columns: [table.object, table.key] }),
    // A search reads this index alone, and only then the rows that it has found.
    index("records_name").on(table.object, table.folded, table.key, table.active),
    index("records_customer")
      .on(table.object, table.customer, table.folded)
      .where(sql`customer is not null`),
    index("records_sample").on(table.sample),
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

/**
 * Which rows of the data have changed, for services that keep a copy. Triggers write it, so a
 * migration that rebuilds one of their tables must make them again.
 */
export const dataChanges = sqliteTable("data_changes", {
  number: integer().primaryKey(),
  list: text().notNull(),
  key: text({ mode: "json" }).$type<(string | null)[]>().notNull(),
  /** Tells this entry from one that has the same number in a restored backup. */
  mark: integer()
    .notNull()
    .default(sql`(random() & 4294967295)`),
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
  type: text().notNull(),
  name: text().notNull().unique(),
  description: text().notNull(),
  content: text({ mode: "json" }).$type<SampleContent>().notNull(),
  sample: flag(),
});
