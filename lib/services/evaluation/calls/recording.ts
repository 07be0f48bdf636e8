import { randomUUID } from "node:crypto";
import { desc, inArray, isNotNull, lt } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import type { SampleContent } from "@/db/schema/data";
import { pastDocuments } from "@/db/schema/scenarios";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Value } from "@/lib/engine/model/values";
import { countWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { daysAgo, now } from "../../core/environment";
import { countRows } from "../../core/paging";
import { defineQuery, defineService } from "../../core/service";
import { defineSetting } from "../../core/settings";

const DAYS_HELP = "Enter a whole number of days from 1 to 3,650.";
const MOST_HELP = "Enter a whole number from 1 to 1,000,000.";

const recordingSchema = z.object({
  calls: z.enum(["none", "committed", "all"]).default("none"),
  days: z.int(DAYS_HELP).min(1, DAYS_HELP).max(3650, DAYS_HELP).default(30),
  most: z.int(MOST_HELP).min(1, MOST_HELP).max(1_000_000, MOST_HELP).default(10_000),
});

export type Recording = z.output<typeof recordingSchema>;

export const recording = defineSetting("recording", recordingSchema);

const isRecorded = isNotNull(pastDocuments.recordedAt);

export function forgetOldCalls(db: Database): void {
  const { days, most } = recording.read(db);
  const { id, recordedAt } = pastDocuments;

  const beyond = db
    .select({ id })
    .from(pastDocuments)
    .where(isRecorded)
    .orderBy(desc(recordedAt), desc(id))
    .limit(Number.MAX_SAFE_INTEGER)
    .offset(most);

  db.delete(pastDocuments)
    .where(lt(recordedAt, daysAgo(days)))
    .run();
  db.delete(pastDocuments).where(inArray(id, beyond)).run();
}

export interface RecordedCall {
  type: DocumentType;
  /** The order's id or number. A later call about the same order takes this one's place. */
  id?: Value;
  content: SampleContent;
}

export function recordCall(
  db: Database,
  { type, id, content }: RecordedCall,
  release: number,
): void {
  const name = `${type.name} ${String(id ?? `call ${randomUUID().slice(0, 13)}`).slice(0, 200)}`;

  db.insert(pastDocuments)
    .values({ type: type.code, name, content, release, sample: false, recordedAt: now() })
    // An order that was imported stays as it is, and so is never dropped for its age.
    .onConflictDoUpdate({
      target: [pastDocuments.type, pastDocuments.name],
      set: { content, release, recordedAt: now() },
      setWhere: isRecorded,
    })
    .run();
}

export const getRecording = defineQuery(({ db }): Recording & { count: number } => ({
  ...recording.read(db),
  count: countRows(db, pastDocuments, isRecorded),
}));

export const saveRecording = defineService("administer", recordingSchema, (caller, input): null => {
  const summary =
    input.calls === "none"
      ? "Stopped recording calls"
      : `Set ${input.calls} calls to be recorded for ${countWording(input.days, "day")}`;

  recording.write(caller, input, summary);
  forgetOldCalls(caller.db);
  return null;
});

export const deleteRecordedCalls = defineService("administer", z.object({}), (caller): null => {
  const { changes } = caller.db.delete(pastDocuments).where(isRecorded).run();

  recordAudit(caller, {
    subject: "recordedCalls",
    summary: `Deleted ${countWording(changes, "recorded call")}`,
  });
  return null;
});
