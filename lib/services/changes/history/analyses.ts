import { between, eq, isNull, max } from "drizzle-orm";
import { z } from "zod";
import { auditEntries } from "@/db/schema/audit";
import { analyses, pastDocuments } from "@/db/schema/scenarios";
import { writeTransaction } from "@/db/transactions";
import { daySchema } from "@/lib/engine/model/periods";
import { parse } from "@/lib/engine/model/problems";
import { describeMoment, now } from "../../core/environment";
import { countRows } from "../../core/paging";
import { toResult, type Result } from "../../core/result";
import type { Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { measureImpact, type ImpactReport } from "../impact/measure-impact";
import { findSuggestions, suggestOptionsSchema, type Suggestions } from "./find-suggestions";
import { measureFit, type Fit } from "./measure-fit";

// The long runs over past orders. The server does each in a thread, and the last result is stored.

interface Results {
  fit: Fit;
  suggestions: Suggestions;
  impact: ImpactReport;
}

export type AnalysisKind = keyof Results;

export const analysisSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("fit") }),
  suggestOptionsSchema.pick({ cautious: true }).extend({ kind: z.literal("suggestions") }),
  z.object({
    kind: z.literal("impact"),
    day: daySchema.optional(),
  }),
]);

export type AnalysisInput = z.input<typeof analysisSchema>;

export interface Analysis<Value> {
  result: Value;
  at: string;
  /** Whether the setup, the orders and the choice of what people enter are still as they were. */
  isCurrent: boolean;
}

/** Recorded calls are left aside, or a busy server would never have a current result. */
function stampOf(caller: Caller, kind: AnalysisKind): string {
  const { db } = caller;

  const lastEntry = (subject: string): unknown =>
    db
      .select({ id: max(auditEntries.id) })
      .from(auditEntries)
      .where(between(auditEntries.subject, subject, `${subject}~`))
      .get()?.id;

  return [
    loadDraft(caller).revision,
    kind !== "suggestions" && loadLive(caller).release.number,
    countRows(db, pastDocuments, isNull(pastDocuments.recordedAt)),
    lastEntry("import:past-"),
    lastEntry("setting:enteredAttributes"),
  ].join();
}

function resultOf(
  caller: Caller,
  input: z.output<typeof analysisSchema>,
  onProgress: (share: number) => void,
): object {
  switch (input.kind) {
    case "fit":
      return measureFit(caller, {}, onProgress);
    case "suggestions":
      return findSuggestions(caller, input, onProgress);
    case "impact":
      return measureImpact(caller, input, onProgress);
  }
}

export function runAnalysis(
  caller: Caller,
  given: AnalysisInput,
  onProgress: (share: number) => void = () => {},
): Result<null> {
  return toResult(() => {
    const input = parse(analysisSchema, given);
    const stamp = stampOf(caller, input.kind);
    const row = { kind: input.kind, stamp, result: resultOf(caller, input, onProgress), at: now() };

    writeTransaction(caller.db, () =>
      caller.db
        .insert(analyses)
        .values(row)
        .onConflictDoUpdate({ target: analyses.kind, set: row })
        .run(),
    );
    return null;
  });
}

export function storedAnalysis<Kind extends AnalysisKind>(
  caller: Caller,
  kind: Kind,
): Analysis<Results[Kind]> | undefined {
  const row = caller.db.select().from(analyses).where(eq(analyses.kind, kind)).get();

  return (
    row && {
      result: row.result as Results[Kind],
      at: describeMoment(row.at),
      isCurrent: row.stamp === stampOf(caller, kind),
    }
  );
}
