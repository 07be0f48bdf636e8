import { auditEntries } from "@/db/schema/audit";
import { now } from "../core/environment";
import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";

interface Entry {
  subject: string;
  within?: string;
  summary: string;
  before?: unknown;
  after?: unknown;
}

/** Call it inside the transaction of the write that it records. */
export function recordAudit({ db, actor }: Pick<Caller, "db" | "actor">, entry: Entry): void {
  db.insert(auditEntries)
    .values({ ...entry, at: now(), actorId: actor.id, actorName: actor.name })
    .run();
}

export type Deed = "Added" | "Changed" | "Deleted" | "Enabled" | "Disabled";

/** What was done to a row, in one word. */
export function deedOf(before: object | undefined, after: object | undefined): Deed {
  if (!before) return "Added";
  if (!after) return "Deleted";

  const isOnlySwitched =
    "enabled" in after && isSameJson({ ...before, enabled: after.enabled }, after);

  if (!isOnlySwitched) return "Changed";
  return after.enabled ? "Enabled" : "Disabled";
}
