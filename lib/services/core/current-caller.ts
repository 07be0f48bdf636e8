import { openDatabase, type Database } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import { LOCAL_ACTOR } from "./actor";
import { dataDirectory } from "./environment";
import type { Caller } from "./service";

// Next may load this module more than once in a process, and all copies share one connection.
const shared = globalThis as { orderwrightDatabase?: Database };

/** The caller of a web request. The database opens on first use, so a build needs none. */
export async function currentCaller(): Promise<Caller> {
  const db = (shared.orderwrightDatabase ??= openDatabase(dataDirectory()));
  return { actor: LOCAL_ACTOR, db, sandbox: await loadSandbox() };
}
