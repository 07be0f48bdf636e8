import { openDatabase, type Database } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import { identify } from "@/lib/services/administration/access/identify";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";

// Next may load this module more than once in a thread, and all copies share one connection.
const shared = globalThis as { orderwrightDatabase?: { directory: string; db: Database } };

/** This thread's connection to the data directory. It opens on first use, so a build needs none. */
export function threadDatabase(): Database {
  const directory = dataDirectory();

  if (shared.orderwrightDatabase?.directory !== directory)
    shared.orderwrightDatabase = { directory, db: openDatabase(directory) };

  return shared.orderwrightDatabase.db;
}

export async function callerOf(headers: Headers): Promise<Caller> {
  const db = threadDatabase();
  return { actor: await identify(db, headers), db, sandbox: await loadSandbox() };
}
