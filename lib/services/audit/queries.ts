import { desc, eq, or } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { auditEntries } from "@/db/schema/audit";
import { describeMoment } from "../core/environment";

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
