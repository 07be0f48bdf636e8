import { chmodSync, copyFileSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { databaseFile } from "@/db/connection";
import { DAMAGED, storageTrouble } from "@/db/trouble";
import { now } from "../../core/environment";
import { flush, hasDatabase, reading, requireSound, usableAge } from "./database-file";

// In one step, as a copy made in several starts again whenever the server writes.
const ALL_PAGES = 0x7fffffff;

export function backupPath(directory: string, label: string): string {
  return path.join(directory, "backups", `${label}-${now().replace(/[:.]/g, "-")}.db`);
}

/** The copy is one file, and gets its name only once it is whole and has been checked. */
async function copyDatabase(
  source: string,
  target: string,
  finish: (copy: Sqlite.Database) => void = () => {},
): Promise<void> {
  const partial = `${target}.${process.pid}.partial`;
  mkdirSync(path.dirname(target), { recursive: true, mode: 0o700 });

  try {
    await reading(source, (client) => client.backup(partial, { progress: () => ALL_PAGES }));
    chmodSync(partial, 0o600);

    const copy = new Sqlite(partial);
    try {
      copy.pragma("journal_mode = DELETE");
      requireSound(copy);
      finish(copy);
    } finally {
      copy.close();
    }

    flush(partial);
    renameSync(partial, target);
    flush(path.dirname(target));
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Copies the database as it is at one moment, while servers go on using it. Gives the copy's path. */
export async function backUp(
  directory: string,
  target = backupPath(directory, "orderwright"),
): Promise<string> {
  if (!hasDatabase(directory)) throw new Error("There is no database there.");
  if (existsSync(target)) throw new Error(`${target} exists already. Name a new file.`);

  // A drive that is not mounted must not seem to take the backup.
  const folder = path.dirname(target);
  if (folder !== path.join(directory, "backups") && !existsSync(folder))
    throw new Error(`There is no folder ${folder}.`);

  await copyDatabase(databaseFile(directory), target);
  return target;
}

async function requireBackup(backup: string, packageRoot: string): Promise<void> {
  if (!existsSync(backup)) throw new Error("There is no such file.");

  try {
    await reading(backup, (client) => {
      if (usableAge(client, packageRoot) === "blank") throw new Error("It is empty.");
      requireSound(client);
    });
  } catch (error) {
    throw storageTrouble(error) ? new Error("It is not a backup, or it is damaged.") : error;
  }
}

/** Leaving WAL mode is only possible for the last connection, and folds the log into the file. */
export function requireNoServer(file: string): void {
  const client = new Sqlite(file, { timeout: 0 });

  try {
    client.pragma("journal_mode = DELETE");
  } catch (error) {
    if ((error as { code?: string }).code === "SQLITE_BUSY")
      throw new Error("A server is using this data. Stop it first.");
    if (storageTrouble(error) !== DAMAGED) throw error;
  } finally {
    client.close();
  }
}

/** Copied as it is, since it may be damaged and yet hold something that is wanted. */
function keepReplaced(directory: string): string {
  const [file, kept] = [databaseFile(directory), backupPath(directory, "before-restore")];
  mkdirSync(path.dirname(kept), { recursive: true, mode: 0o700 });

  copyFileSync(file, kept);
  chmodSync(kept, 0o600);
  flush(kept);

  if (existsSync(`${file}-wal`)) renameSync(`${file}-wal`, `${kept}-wal`);
  rmSync(`${file}-shm`, { force: true });

  return kept;
}

/** Puts a backup in place of the database. Gives the path at which that has been kept, if there was one. */
export async function restore(
  directory: string,
  backup: string,
  packageRoot: string,
): Promise<string | undefined> {
  const file = databaseFile(directory);
  await requireBackup(backup, packageRoot);

  if (existsSync(file)) requireNoServer(file);
  const kept = existsSync(file) ? keepReplaced(directory) : undefined;

  // A log without its database would be replayed into the new one.
  rmSync(`${file}-wal`, { force: true });

  // Sessions that have ended since must not come back.
  await copyDatabase(backup, file, (copy) => copy.exec("delete from sessions"));
  return kept;
}
