import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { sampleDocuments, type SampleContent } from "@/db/schema/data";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { Setup } from "@/lib/engine/model/setup";
import { refuse } from "../core/result";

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

const ROLES = ["header", "line", "payment", "linePayment", "opportunity"] as const;

/** The document type that an entity belongs to, and the part that it plays there. */
export function roleOf(
  setup: Setup,
  entity: string,
): { type: DocumentType; role: (typeof ROLES)[number] } | undefined {
  const pairs = setup.documentTypes.flatMap((type) => ROLES.map((role) => ({ type, role })));
  return pairs.find(({ type, role }) => type[role] === entity);
}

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
export function samplesFor(db: Database, setup: Setup, entity: string): SampleSummary[] {
  const place = roleOf(setup, entity);

  return listSamples(db).filter(
    (sample) =>
      sample.type === place?.type.code && sample.fromOpportunity === (place.role === "opportunity"),
  );
}
