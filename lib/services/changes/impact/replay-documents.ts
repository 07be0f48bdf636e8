import { gt } from "drizzle-orm";
import { z } from "zod";
import { sampleDocuments } from "@/db/schema/data";
import { pastDocuments } from "@/db/schema/scenarios";
import { ProblemError } from "@/lib/engine/model/problems";
import { isDay } from "@/lib/engine/model/values";
import { countRows } from "../../core/paging";
import { Refusal, refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { enteredByPeople } from "../../evaluation/past/entered-attributes";
import { pastStart, type PastDocument } from "../../evaluation/past/past-documents";
import { replayDocument, type Start } from "../../evaluation/preview/replay";
import { grandTotal } from "../../evaluation/pricing/waterfall";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { Causes, type Cause } from "./causes";
import { compareDocument, TOTAL, type Compared, type Direction } from "./compare-document";

/** A batch is one transaction, and so keeps the database from tidying its log for this long. */
const BATCH_MILLISECONDS = 400;
const READ_AT_ONCE = 100;

/** How many changed values move each way. Those that were not recorded are not counted. */
export type Moves = Record<Direction, number>;

export interface ReplayedDocument {
  position: number;
  /** Its id, if it is a past document. */
  past?: number;
  name: string;
  /** Each attribute or figure that differs, once for each cause. */
  differences: { name: string; cause?: Cause; moves?: Moves }[];
  /** Absent unless both sides price it in one currency. */
  totals?: { currency: string; live: string; draft: string; unpriced?: ("live" | "draft")[] };
  hasLines: boolean;
  /** Why it could not be replayed, if it could not. */
  error?: string;
}

export interface ReplayBatch {
  total: number;
  documents: ReplayedDocument[];
}

/** The samples, and after them the past documents. */
function* documentsFrom(
  caller: Caller,
  { position, day }: Run,
): Generator<Start & { past?: number }, undefined> {
  const { db } = caller;
  const samples = db.select().from(sampleDocuments).orderBy(sampleDocuments.id).all();
  yield* samples.slice(position).map((sample) => ({ ...sample, day }));

  const { documentTypes } = loadDraft(caller);
  const replaying = { documentTypes, isEntered: enteredByPeople(caller), day };

  const { id } = pastDocuments;
  const rest = (after: number, skipped: number): PastDocument[] =>
    db
      .select()
      .from(pastDocuments)
      .where(gt(id, after))
      .orderBy(id)
      .limit(READ_AT_ONCE)
      .offset(skipped)
      .all();

  for (
    let rows = rest(0, Math.max(0, position - samples.length));
    rows.length > 0;
    rows = rest(rows.at(-1)?.id ?? 0, 0)
  )
    for (const row of rows) yield { ...pastStart(row, replaying), past: row.id };
}

const runSchema = z.object({
  position: z.coerce.number().int().min(0),
  revision: z.coerce.number(),
  release: z.coerce.number(),
  /** Without it, each document is replayed as of its own date, or of today if it has none. */
  day: z.string().refine(isDay, "Write a day like 2027-03-31.").optional(),
});

type Run = z.output<typeof runSchema>;

type Comparer = (document: Start) => { rows: Compared[]; totals?: ReplayedDocument["totals"] };

/** Nothing is committed, so a replay draws no number, uses up no limit and books nothing. */
function comparerFor(caller: Caller, { revision, release }: Run, inFull = false): Comparer {
  const [draft, live] = [loadDraft(caller), loadLive(caller)];
  if (draft.revision !== revision || live.release.number !== release)
    refuse("CONFLICT", "", "The setup has changed since this replay began. Run it again.");

  const causes = new Causes(caller, {
    live: withNames(caller, live),
    draft: withNames(caller, draft),
  });
  const data = liveData(caller.db);

  return (document) => {
    const valuesOnly = document.content.lines.length === 0;
    const story = { edits: [], template: false, context: {}, trace: false, valuesOnly };

    const [before, after] = [
      replayDocument(caller, document, story, live, data),
      replayDocument(caller, document, story, draft, data),
    ];
    const currency = before.pricing?.currency;

    const unpriced = (["live", "draft"] as const).filter((side) =>
      (side === "live" ? before : after).pricing?.lines.every(({ total }) => total === null),
    );

    const totals =
      before.pricing && after.pricing && currency && currency === after.pricing.currency
        ? { currency, live: grandTotal(before.pricing), draft: grandTotal(after.pricing), unpriced }
        : undefined;
    return { rows: compareDocument(before, after, causes, inFull), totals };
  };
}

function summarize(
  compare: Comparer,
  document: Start,
): Omit<ReplayedDocument, "position" | "name" | "hasLines"> {
  try {
    const { rows, totals } = compare(document);
    const differing = rows.filter(({ name, differs }) => differs && name !== TOTAL);

    // A line that only follows its header is the same difference, and not another.
    const own = differing.filter(
      ({ name, cause }) => cause ?? !differing.some((other) => other.name === name && other.cause),
    );
    const distinct = new Map(
      own.map(({ name, cause }) => [`${name} ${cause?.title}`, { name, cause }]),
    );

    const differences: ReplayedDocument["differences"] = [...distinct.values()];

    for (const { name, cause, direction } of differing) {
      const alike = differences.filter((each) => each.name === name);
      const difference = alike.find((each) => each.cause?.title === cause?.title) ?? alike[0];

      if (direction && difference)
        (difference.moves ??= { toward: 0, away: 0, neither: 0 })[direction]++;
    }

    return { differences, totals };
  } catch (error) {
    if (!(error instanceof ProblemError || error instanceof Refusal)) throw error;
    return { differences: [], error: error.message };
  }
}

/** Replays the next few documents through live and the draft. */
export const replayBatch = defineService("read", runSchema, (caller, input): ReplayBatch => {
  const { db } = caller;
  const compare = comparerFor(caller, input);
  const deadline = performance.now() + BATCH_MILLISECONDS;
  const documents: ReplayedDocument[] = [];

  for (const document of documentsFrom(caller, input)) {
    documents.push({
      position: input.position + documents.length,
      name: document.name,
      past: document.past,
      hasLines: document.content.lines.length > 0,
      ...summarize(compare, document),
    });
    if (performance.now() > deadline) break;
  }

  return { total: countRows(db, sampleDocuments) + countRows(db, pastDocuments), documents };
});

/** One document side by side. */
export const compareOne = defineService(
  "read",
  runSchema,
  (caller, input): ReturnType<Comparer> => {
    const [document] = documentsFrom(caller, input);
    return comparerFor(
      caller,
      input,
      true,
    )(document ?? refuse("NOT_FOUND", "", "This document is no longer there."));
  },
);
