import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** A part of the setup that is stored, compiled and cached on its own. */
export type Section = "defaulting" | "pricing" | "promising";

/** Counts the writes to each section of the draft, so that what is made from it can be cached. */
export const draftRevisions = sqliteTable("draft_revisions", {
  section: text().$type<Section>().primaryKey(),
  revision: integer().notNull(),
});

/** Its one row counts the writes that can change an answer, so that answers can be cached. */
export const dataRevisions = sqliteTable("data_revisions", {
  id: integer().primaryKey(),
  revision: integer().notNull(),
});

/** A section's JSON, stored once under its hash however many releases share it. */
export const sectionDocuments = sqliteTable("section_documents", {
  hash: text().primaryKey(),
  document: text().notNull(),
});

/** Never changed once written. The highest number is live. */
export const releases = sqliteTable("releases", {
  number: integer().primaryKey(),
  at: text().notNull(),
  by: text().notNull(),
  note: text().notNull(),
});

export const releaseSections = sqliteTable(
  "release_sections",
  {
    release: integer()
      .notNull()
      .references(() => releases.number),
    section: text().$type<Section>().notNull(),
    hash: text()
      .notNull()
      .references(() => sectionDocuments.hash),
  },
  (table) => [primaryKey({ columns: [table.release, table.section] })],
);

export interface LogLine {
  level: "info" | "warning" | "error";
  text: string;
  /** On the line that tells of approvals: each with its name and time. */
  approvals?: string[];
}

/** Each run of Generate. One that failed has no release. */
export const generations = sqliteTable("generations", {
  id: integer().primaryKey(),
  at: text().notNull(),
  by: text().notNull(),
  scope: text().notNull(),
  release: integer().references(() => releases.number),
  log: text({ mode: "json" }).$type<LogLine[]>().notNull(),
});
