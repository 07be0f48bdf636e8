import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { sampleDocuments, type SampleContent } from "@/db/schema/data";
import { roleOf } from "@/lib/engine/documents/document-types";
import { refuse } from "../../core/result";
import type { LoadedSetup } from "../../setup/load-draft";

export type Sample = typeof sampleDocuments.$inferSelect;

export interface SampleSummary extends Omit<Sample, "content"> {
  fromOpportunity: boolean;
  lineCount: number;
}

export const BLANK_CONTENT: SampleContent = {
  fromOpportunity: false,
  header: { values: {} },
  lines: [],
  payments: [],
};

export function findSample(db: Database, id: number): Sample {
  const sample = db.select().from(sampleDocuments).where(eq(sampleDocuments.id, id)).get();
  return sample ?? refuse("NOT_FOUND", "", "This sample has been deleted. Choose another.");
}

export function listSamples(db: Database): SampleSummary[] {
  const rows = db.select().from(sampleDocuments).orderBy(sampleDocuments.id).all();

  return rows.map(({ content, ...row }) => ({
    ...row,
    fromOpportunity: content.fromOpportunity,
    lineCount: content.lines.length,
  }));
}

/** The samples that an entity's rules can be tried on. */
export function samplesFor(
  db: Database,
  { documentTypes }: LoadedSetup,
  entity: string,
): SampleSummary[] {
  const place = roleOf(documentTypes, entity);

  return listSamples(db).filter(
    (sample) =>
      sample.type === place?.type.code && sample.fromOpportunity === (place.role === "opportunity"),
  );
}
