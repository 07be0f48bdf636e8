import { sqliteTable, text } from "drizzle-orm/sqlite-core";

/** How this installation is run. Unlike the setup, it has no draft and no releases. */
export const settings = sqliteTable("settings", {
  name: text().primaryKey(),
  value: text({ mode: "json" }).notNull(),
});

/** Every piece of shipped setup and data that this database has been offered. */
export const shippedKeys = sqliteTable("shipped_keys", { key: text().primaryKey() });
