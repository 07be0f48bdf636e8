import { migrateDatabase, openDatabase, writeTransaction, type Database } from "@/db/connection";
import { releases } from "@/db/schema/releases";
import { loadSandbox } from "@/lib/sandbox";
import { INSTALLER } from "../core/actor";
import { seedDatabase } from "./seed-database";

/** Opens the database of a data directory, creating, migrating and seeding it as needed. */
export async function prepareDatabase(
  directory: string,
  packageRoot: string,
  options: { empty?: boolean } = {},
): Promise<Database> {
  const sandbox = await loadSandbox();
  const db = openDatabase(directory);

  migrateDatabase(db, packageRoot);

  // Asked twice, so that only a new database has to wait for the write lock.
  const isNew = (): boolean => !db.select().from(releases).limit(1).get();

  if (isNew())
    writeTransaction(db, () => {
      if (isNew()) seedDatabase({ actor: INSTALLER, db, sandbox }, options);
    });

  return db;
}
