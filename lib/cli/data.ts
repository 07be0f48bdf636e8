import { existsSync } from "node:fs";
import path from "node:path";
import { loadSandbox } from "@/lib/sandbox";
import { COMMAND_LINE } from "@/lib/services/core/actor";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";
import { prepareDatabase } from "@/lib/services/install/prepare-database";

// This file runs as part of dist/cli.js.
export const PACKAGE_ROOT = path.dirname(import.meta.dirname);

export interface DataOptions {
  data?: string;
  timeZone?: string;
  empty?: boolean;
}

/** Opens the database that the options name, creating it on first use. */
export async function openData(options: DataOptions): Promise<Caller> {
  if (options.data) process.env.ORDERWRIGHT_DATA = path.resolve(options.data);
  if (options.timeZone) process.env.ORDERWRIGHT_TIME_ZONE = options.timeZone;

  // A mistyped folder would otherwise pass every check unnoticed.
  if (!existsSync(dataDirectory()))
    console.error(
      `Starting a new database in ${dataDirectory()}, ${options.empty ? "without" : "with"} the sample company.`,
    );

  try {
    return {
      actor: COMMAND_LINE,
      db: await prepareDatabase(dataDirectory(), PACKAGE_ROOT, options),
      sandbox: await loadSandbox(),
    };
  } catch (error) {
    throw new Error(`Cannot use the data in ${dataDirectory()}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}
