import path from "node:path";
import { loadSandbox } from "@/lib/sandbox";
import { hasDatabase } from "@/lib/services/administration/install/database-file";
import {
  prepareDatabase,
  type PrepareOptions,
} from "@/lib/services/administration/install/prepare-database";
import { COMMAND_LINE } from "@/lib/services/core/actor";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";
import { causeOf } from "@/lib/services/core/storage-failure";

// This file runs as part of dist/cli.js.
export const PACKAGE_ROOT = path.dirname(import.meta.dirname);

export interface DataOptions {
  data?: string;
  timeZone?: string;
  empty?: boolean;
  mustExist?: boolean;
}

export function directoryOf({ data }: DataOptions): string {
  if (data) process.env.ORDERWRIGHT_DATA = path.resolve(data);
  return dataDirectory();
}

/** For `catch`: says what could not be done, and then why. */
export const cannot =
  (what: string) =>
  (error: unknown): never => {
    throw new Error(`Cannot ${what}. ${causeOf(error)}`);
  };

/** Opens the database that the options name, creating it on first use. */
export async function openData(options: DataOptions, more: PrepareOptions = {}): Promise<Caller> {
  const directory = directoryOf(options);
  if (options.timeZone) process.env.ORDERWRIGHT_TIME_ZONE = options.timeZone;

  if (options.mustExist && !hasDatabase(directory))
    throw new Error(`There is no database in ${directory}. Check the spelling of --data.`);

  const db = await prepareDatabase(directory, PACKAGE_ROOT, {
    empty: options.empty,
    tell: console.error,
    ...more,
  }).catch(cannot(`use the data in ${directory}`));

  return { actor: COMMAND_LINE, db, sandbox: await loadSandbox() };
}
