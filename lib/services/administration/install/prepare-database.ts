import { existsSync } from "node:fs";
import { databaseFile, openDatabase, type Database } from "@/db/connection";
import { migrateDatabase, type Age } from "@/db/migrate";
import { releases } from "@/db/schema/releases";
import { writeTransaction } from "@/db/transactions";
import { loadSandbox } from "@/lib/sandbox";
import { INSTALLER } from "../../core/actor";
import { completeClaims } from "../../promising/bookings/complete-claims";
import { addShipped, markOffered } from "./add-shipped";
import { backUp, backupPath, requireNoServer } from "./backups";
import { reading, requireSound, usableAge } from "./database-file";
import { seedDatabase } from "./seed-database";

export interface PrepareOptions {
  /** A new database gets no sample company. */
  empty?: boolean;
  /** Reads the whole file first, to find damage. */
  thorough?: boolean;
  /** Hears of anything that is done to the database. */
  tell?: (text: string) => void;
}

async function inspect(
  directory: string,
  packageRoot: string,
  { thorough }: PrepareOptions,
): Promise<Age> {
  const file = databaseFile(directory);
  if (!existsSync(file)) return "blank";

  return reading(file, (client) => {
    const age = usableAge(client, packageRoot);
    if (thorough) requireSound(client);
    return age;
  });
}

/** Opens the database of a data directory, creating, migrating and seeding it as needed. */
export async function prepareDatabase(
  directory: string,
  packageRoot: string,
  options: PrepareOptions = {},
): Promise<Database> {
  const { empty, tell } = options;
  const age = await inspect(directory, packageRoot, options);

  if (age === "older") {
    // The earlier version's server would go on reading tables that are no longer as it knows them.
    requireNoServer(databaseFile(directory));

    const backup = await backUp(directory, backupPath(directory, "before-upgrade"));
    tell?.(`Upgrading the database. It is kept as it was in ${backup}.`);
  }

  const db = openDatabase(directory);
  const caller = { actor: INSTALLER, db, sandbox: await loadSandbox() };

  if (age !== "current") migrateDatabase(db, packageRoot);

  // Asked twice, so that only a new database has to wait for the write lock.
  const isNew = (): boolean => !db.select().from(releases).limit(1).get();

  if (isNew()) {
    // A mistyped folder would otherwise pass every check unnoticed.
    tell?.(
      `Starting a new database in ${directory}, ${empty ? "without" : "with"} the sample company.`,
    );
    writeTransaction(db, () => {
      if (isNew()) seedDatabase(caller, options);
      markOffered(db);
    });
  }

  if (age === "older") for (const text of completeClaims(caller)) tell?.(text);
  for (const text of addShipped(caller)) tell?.(text);
  return db;
}
