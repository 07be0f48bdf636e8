import path from "node:path";
import { loadSandbox } from "@/lib/sandbox";
import { COMMAND_LINE } from "@/lib/services/core/actor";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";
import { causeOf } from "@/lib/services/core/storage-failure";
import { backUp, restore } from "@/lib/services/install/backups";
import { hasDatabase } from "@/lib/services/install/database-file";
import { prepareDatabase, type PrepareOptions } from "@/lib/services/install/prepare-database";

// This file runs as part of dist/cli.js.
export const PACKAGE_ROOT = path.dirname(import.meta.dirname);

export interface DataOptions {
  data?: string;
  timeZone?: string;
  empty?: boolean;
}

function directoryOf({ data }: DataOptions): string {
  if (data) process.env.ORDERWRIGHT_DATA = path.resolve(data);
  return dataDirectory();
}

/** For `catch`: says what could not be done, and then why. */
const cannot =
  (what: string) =>
  (error: unknown): never => {
    throw new Error(`Cannot ${what}. ${causeOf(error)}`);
  };

/** Opens the database that the options name, creating it on first use. */
export async function openData(options: DataOptions, more: PrepareOptions = {}): Promise<Caller> {
  const directory = directoryOf(options);
  if (options.timeZone) process.env.ORDERWRIGHT_TIME_ZONE = options.timeZone;

  const db = await prepareDatabase(directory, PACKAGE_ROOT, {
    empty: options.empty,
    tell: console.error,
    ...more,
  }).catch(cannot(`use the data in ${directory}`));

  return { actor: COMMAND_LINE, db, sandbox: await loadSandbox() };
}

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
