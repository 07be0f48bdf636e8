import path from "node:path";
import {
  cannot,
  directoryOf,
  openData,
  PACKAGE_ROOT,
  type DataOptions,
} from "@/lib/server/open-data";
import { backUp, restore } from "@/lib/services/administration/install/backups";
import { hasDatabase } from "@/lib/services/administration/install/database-file";
import type { Caller } from "@/lib/services/core/service";

/** For a command that would make no sense on a new database. */
export function openExistingData(options: DataOptions): Promise<Caller> {
  const directory = directoryOf(options);
  if (!hasDatabase(directory))
    throw new Error(`There is no database in ${directory}. Name its folder with --data.`);

  return openData(options);
}

export async function backupCommand(file: string | undefined, options: DataOptions): Promise<void> {
  const directory = directoryOf(options);
  console.log(
    await backUp(directory, file && path.resolve(file)).catch(cannot(`back up ${directory}`)),
  );
}

export async function restoreCommand(file: string, options: DataOptions): Promise<void> {
  const directory = directoryOf(options);
  const kept = await restore(directory, path.resolve(file), PACKAGE_ROOT).catch(
    cannot(`restore ${file}`),
  );

  console.log(`Restored ${file} to ${directory}.`);
  if (kept) console.log(`The database that was there is kept as ${kept}`);
}
