import { z } from "zod";
import type { Database } from "@/db/connection";
import { lastAuditEntry } from "./audit";
import { Refusal, type Conflict } from "./result";

/** The version of a row that an edit started from. A new row has none. */
export const versionSchema = z.int();

/** Refuses a write that is based on an older state of its row, and says who got there first. */
export function requireVersion(
  db: Database,
  subject: string,
  expected: number | undefined,
  conflict: Conflict,
): void {
  if (conflict.version === expected) return;

  const entry = lastAuditEntry(db, subject);
  const deed = conflict.version === undefined ? "deleted" : "changed";
  const text = `${entry?.by ?? "Someone else"} ${deed} this${entry ? ` on ${entry.at}` : ""}, after you opened it.`;

  throw new Refusal([{ code: "CONFLICT", path: "", text }], conflict);
}
