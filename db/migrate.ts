import path from "node:path";
import type Sqlite from "better-sqlite3";
import { migrate } from "drizzle-orm/better-sqlite3/migrator";
import { readMigrationFiles } from "drizzle-orm/migrator";
import type { Database } from "./connection";

/** How a database stands to this version of the program. */
export type Age = "blank" | "older" | "current" | "newer" | "foreign";

const folderIn = (packageRoot: string): { migrationsFolder: string } => ({
  migrationsFolder: path.join(packageRoot, "db", "migrations"),
});

export function ageOf(client: Sqlite.Database, packageRoot: string): Age {
  const tables = client
    .prepare("select name from sqlite_schema where type = 'table'")
    .pluck()
    .all();
  const hasJournal = tables.includes("__drizzle_migrations");

  const applied =
    hasJournal && client.prepare("select max(created_at) from __drizzle_migrations").pluck().get();
  if (!applied) return tables.length > Number(hasJournal) ? "foreign" : "blank";

  const newest = Math.max(
    ...readMigrationFiles(folderIn(packageRoot)).map((each) => each.folderMillis),
  );
  if (Number(applied) === newest) return "current";

  return Number(applied) > newest ? "newer" : "older";
}

/** All pending migrations are one transaction. */
export function migrateDatabase(db: Database, packageRoot: string): void {
  // A migration that rebuilds a table drops the old one, which must not take its children along.
  db.$client.pragma("foreign_keys = OFF");

  try {
    migrate(db, folderIn(packageRoot));
  } finally {
    db.$client.pragma("foreign_keys = ON");
  }
}
