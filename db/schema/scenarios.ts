import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, unique } from "drizzle-orm/sqlite-core";
import type { Value } from "@/lib/engine/model/values";
import { flag, version } from "./columns";
import type { SampleContent, SamplePart } from "./data";

/** One value that a scenario must give: an attribute's, or a figure of a line or of the document. */
export interface Expectation {
  target: { line?: number; payment?: number };
  measure: "attribute" | "sellingPrice" | "shipDate" | "total";
  attribute?: string;
  value: Value;
}

/** A preview kept as a test. It has its own copy of the sample that it started from. */
export const scenarios = sqliteTable("scenarios", {
  id: integer().primaryKey({ autoIncrement: true }),
  name: text().notNull().unique(),
  description: text().notNull(),
  type: text().notNull(),
  content: text({ mode: "json" }).$type<SampleContent>().notNull(),
  /** The preview's edits, day and user, as the preview's request has them. */
  story: text({ mode: "json" }).notNull(),
  /** Each sequence's next number when it was saved, so that later orders do not move it. */
  sequences: text({ mode: "json" }).$type<Record<string, number>>().notNull(),
  expectations: text({ mode: "json" }).$type<Expectation[]>().notNull(),
  sample: flag(),
  version: version(),
});

/** `total` is a header's, and the others are a line's. `discount` is a percent off `unitPrice`. */
export type Figure = "unitPrice" | "discount" | "sellingPrice" | "lineTotal" | "total";

export interface PastPart extends SamplePart {
  /** As they were recorded, in decimal text. */
  figures?: Partial<Record<Figure, string>>;
}

export interface PastLine extends PastPart {
  payments: SamplePart[];
  /** Lines that came in one file share this. Those of the first file have none. */
  batch?: number;
}

export interface PastContent extends SampleContent {
  header: PastPart;
  lines: PastLine[];
}

/** Quotes and orders to replay through live and the draft. */
export const pastDocuments = sqliteTable(
  "past_documents",
  {
    id: integer().primaryKey({ autoIncrement: true }),
    type: text().notNull(),
    name: text().notNull(),
    content: text({ mode: "json" }).$type<PastContent>().notNull(),
    /** Whether people entered all of its values. If not, they are all that it ended up with. */
    enteredOnly: flag().default(true),
    sample: flag(),
    /** When an order system sent it, if it was recorded and not imported. */
    recordedAt: text(),
    /** The release that answered it then. */
    release: integer(),
    day: text().generatedAlwaysAs(
      sql`coalesce(content ->> '$.header.values.ORDERED_DATE', substr(recorded_at, 1, 10))`,
    ),
  },
  (table) => [
    unique().on(table.type, table.name),
    index("past_documents_recorded").on(table.recordedAt),
    index("past_documents_day").on(table.day),
  ],
);

/** The last result of each long run over the past documents. */
export const analyses = sqliteTable("analyses", {
  kind: text().primaryKey(),
  /** Stands for the draft, the release and the documents that it was made from. */
  stamp: text().notNull(),
  at: text().notNull(),
  result: text({ mode: "json" }).notNull(),
});
