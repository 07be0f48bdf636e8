import { openDatabase, type Database } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import { identify } from "@/lib/services/administration/access/identify";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";

// Next may load this module more than once in a process, and all copies share one connection.
const shared = globalThis as { orderwrightDatabase?: Database };

/** It opens on first use, so a build needs none. */
export function webDatabase(): Database {
  return (shared.orderwrightDatabase ??= openDatabase(dataDirectory()));
}

export async function callerOf(headers: Headers): Promise<Caller> {
  const db = webDatabase();
  return { actor: await identify(db, headers), db, sandbox: await loadSandbox() };
}

export function closeWebDatabase(): void {
  shared.orderwrightDatabase?.$client.close();
}
