import { index, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** The answers to calls that committed, to give again if one is repeated. */
export const idempotencyKeys = sqliteTable(
  "idempotency_keys",
  {
    actorId: text().notNull(),
    key: text().notNull(),
    /** Of the request, so that the key cannot be used for another. */
    fingerprint: text().notNull(),
    answer: text({ mode: "json" }).notNull(),
    at: text().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.actorId, table.key] }),
    index("idempotency_keys_at").on(table.at),
  ],
);
