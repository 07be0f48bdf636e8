import { auditEntries } from "@/db/schema/audit";
import { now } from "../core/environment";
import type { Caller } from "../core/service";

interface Entry {
  subject: string;
  summary: string;
  before?: unknown;
  after?: unknown;
}

/** Call it inside the transaction of the write that it records. */
export function recordAudit({ db, actor }: Caller, entry: Entry): void {
  db.insert(auditEntries)
    .values({ ...entry, at: now(), actorId: actor.id, actorName: actor.name })
    .run();
}

export function deedOf(before: unknown, after: unknown): "Added" | "Changed" | "Deleted" {
  if (!before) return "Added";
  return after ? "Changed" : "Deleted";
}
