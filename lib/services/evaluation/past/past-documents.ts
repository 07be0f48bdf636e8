import { desc, eq, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import type { SampleContent, SamplePart } from "@/db/schema/data";
import { pastDocuments } from "@/db/schema/scenarios";
import type { AttributeTest } from "@/lib/engine/learning/history";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import { isDay, type Values } from "@/lib/engine/model/values";
import { refuse } from "../../core/result";
import { inText, matching } from "../../core/search";
import { defineService } from "../../core/service";
import { OWN_DATE } from "./entered-attributes";
import { recordedAmounts } from "./recorded-amounts";

const MOST_MATCHES = 30;

export type PastDocument = typeof pastDocuments.$inferSelect;

/** What a document ended up with, apart from the values that a replay starts from. */
export interface Recorded {
  header: Values;
  lines: { values: Values; sellingPrice?: string; total?: string }[];
  total?: string;
}

export interface PastStart extends Pick<PastDocument, "type" | "name"> {
  content: SampleContent;
  /** The day to replay it on, if it has a date or one was chosen. */
  day?: string;
  /** For a recorded call: the release that answered it. */
  release?: number;
  recorded: Recorded;
}

interface Replaying {
  documentTypes: DocumentType[];
  isEntered: AttributeTest;
  /** The document is placed on this day, and not on its own. */
  day?: string;
}

/** Parts a past document into what a replay starts from, and what the result is held against. */
export function pastStart(
  { type, name, content, enteredOnly, release, day: ownDay }: PastDocument,
  { documentTypes, isEntered, day }: Replaying,
): PastStart {
  const entities = documentTypes.find(({ code }) => code === type);

  const valuesOf = ({ values }: SamplePart, entity = "", entered = true): Values =>
    Object.fromEntries(
      Object.entries(values).filter(
        ([code]) => (enteredOnly || isEntered(entity, code)) === entered,
      ),
    );

  // Part by part, as a scenario keeps what it starts from, and has no use for the figures.
  const startOf = (part: SamplePart, entity?: string): SamplePart => ({
    values: valuesOf(part, entity),
    pinned: part.pinned,
    attributes: part.attributes,
  });

  const header = startOf(content.header, entities?.header);
  const lines = content.lines.map((line) => ({
    ...startOf(line, entities?.line),
    payments: line.payments,
  }));

  // Prices follow the order's date, so another day would otherwise change next to nothing.
  if (day && header.values[OWN_DATE]) header.values[OWN_DATE] = day;

  const amounts = recordedAmounts(content);

  return {
    type,
    name,
    content: { ...content, header, lines },
    release: release ?? undefined,
    day: day ?? (isDay(ownDay) ? ownDay : undefined),
    recorded: {
      header: valuesOf(content.header, entities?.header, false),
      lines: content.lines.map((line, index) => ({
        values: valuesOf(line, entities?.line, false),
        ...amounts.lines[index],
      })),
      total: amounts.total,
    },
  };
}

/** The documents that have recorded values. */
export const HAS_RECORDED = eq(pastDocuments.enteredOnly, false);

/** Oldest first, and one at a time, as there may be more than fit in memory. */
export function documentsByDay(
  db: Database,
  where: SQL | undefined,
): { count: number; all: Iterable<PastDocument> } {
  const { id, day } = pastDocuments;
  const ids = db.select({ id }).from(pastDocuments).where(where).orderBy(day, id).all();
  const byId = db
    .select()
    .from(pastDocuments)
    .where(eq(id, sql.placeholder("id")))
    .prepare();

  function* all(): Generator<PastDocument> {
    for (const each of ids) yield* byId.all(each);
  }

  return { count: ids.length, all: all() };
}

export function findPastDocument(db: Database, id: number): PastDocument {
  return (
    db.select().from(pastDocuments).where(eq(pastDocuments.id, id)).get() ??
    refuse("NOT_FOUND", "", "This past document has been removed. Choose another.")
  );
}

export interface PastMatches {
  documents: Pick<PastDocument, "id" | "name">[];
  more: boolean;
}

/** By number. The shortest match comes first, so that Order 7 is not lost behind Order 1007. */
export const searchPastDocuments = defineService(
  "read",
  z.object({ search: z.string().max(200).default("") }),
  ({ db }, { search }): PastMatches => {
    const { id, name } = pastDocuments;
    const found = db
      .select({ id, name })
      .from(pastDocuments)
      .where(matching(search, inText(db, name)))
      .orderBy(...(search ? [sql`length(${name})`, name] : [desc(id)]))
      .limit(MOST_MATCHES + 1)
      .all();

    return { documents: found.slice(0, MOST_MATCHES), more: found.length > MOST_MATCHES };
  },
);
