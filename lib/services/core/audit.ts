import { desc, eq, or } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { auditEntries, type ChangedValue } from "@/db/schema/audit";
import { describeMoment, now } from "./environment";
import { isSameJson } from "./same-json";
import type { Caller } from "./service";

interface Entry {
  subject: string;
  within?: string;
  summary: string;
  before?: unknown;
  after?: unknown;
  /** Left out, the log shows the fields in which `before` and `after` differ. */
  changes?: ChangedValue[];
}

/** One entry for a feed or a bulk change lists the old and new values of this many rows. */
export const MOST_AUDITED = 200;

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

export interface Activity {
  id: number;
  at: string;
  by: string;
  summary: string;
}

export function recentActivity(db: Database, count: number, subject?: string): Activity[] {
  const { id, at, actorName, summary } = auditEntries;

  return db
    .select({ id, at, by: actorName, summary })
    .from(auditEntries)
    .where(
      subject === undefined
        ? undefined
        : or(eq(auditEntries.subject, subject), eq(auditEntries.within, subject)),
    )
    .orderBy(desc(id))
    .limit(count)
    .all()
    .map((entry) => ({ ...entry, at: describeMoment(entry.at) }));
}

export function lastAuditEntry(db: Database, subject: string): Activity | undefined {
  return recentActivity(db, 1, subject)[0];
}
