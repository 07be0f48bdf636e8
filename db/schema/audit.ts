import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** One value of an audit entry, in the words of its day. Something new has no `before`. */
export interface ChangedValue {
  label: string;
  before?: string;
  after?: string;
}

export const auditEntries = sqliteTable(
  "audit_entries",
  {
    id: integer().primaryKey(),
    at: text().notNull(),
    actorId: text().notNull(),
    actorName: text().notNull(),
    /** What was written, as `kind:key`. */
    subject: text().notNull(),
    /** For a price line: the key of its price list. */
    within: text(),
    summary: text().notNull(),
    before: text({ mode: "json" }),
    after: text({ mode: "json" }),
    changes: text({ mode: "json" }).$type<ChangedValue[]>(),
  },
  (table) => [
    index("audit_entries_subject").on(table.subject),
    index("audit_entries_within").on(table.within),
  ],
);
