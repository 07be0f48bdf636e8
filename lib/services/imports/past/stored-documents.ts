import { and, eq, gt, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { pastDocuments } from "@/db/schema/scenarios";
import { incoming, placeholders } from "@/db/statements";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { PastDocument } from "../../evaluation/past/past-documents";

const READ_AT_ONCE = 500;

/** One type's documents, read a few at a time, as a company may have more than fit in memory. */
export interface StoredDocuments {
  nameOf(number: string): string;
  numberOf(name: string): string;
  find(number: string): PastDocument | undefined;
  /** All but the recorded calls, which come and go by their own settings. */
  all(): Generator<PastDocument>;
  put(document: { name: string; json: string; enteredOnly: boolean }): void;
  remove(id: number): void;
}

export function storedDocuments(db: Database, type: DocumentType): StoredDocuments {
  const { id, name, json, enteredOnly } = placeholders("id", "name", "json", "enteredOnly");
  const isOfType = eq(pastDocuments.type, type.code);
  const prefix = `${type.name} `;

  const named = db
    .select()
    .from(pastDocuments)
    .where(and(isOfType, eq(pastDocuments.name, name)))
    .prepare();

  // The plus keeps SQLite on the ids, where an index would have it sort all rows for each page.
  const after = db
    .select()
    .from(pastDocuments)
    .where(
      and(
        gt(pastDocuments.id, id),
        eq(sql`+${pastDocuments.type}`, type.code),
        isNull(sql`+${pastDocuments.recordedAt}`),
      ),
    )
    .orderBy(pastDocuments.id)
    .limit(READ_AT_ONCE)
    .prepare();

  const put = db
    .insert(pastDocuments)
    .values({ type: type.code, name, content: sql`${json}`, enteredOnly, sample: false })
    .onConflictDoUpdate({
      target: [pastDocuments.type, pastDocuments.name],
      set: {
        ...incoming("content", "sample"),
        enteredOnly: sql`excluded.entered_only`,
        recordedAt: null,
        release: null,
      },
    })
    .prepare();
  const remove = db.delete(pastDocuments).where(eq(pastDocuments.id, id)).prepare();

  return {
    nameOf: (number) => prefix + number,

    // A document from before its type was renamed goes by its whole name.
    numberOf: (text) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
    find(number) {
      const isWholeName = number.includes(" ") && !number.startsWith(prefix);
      return (
        named.get({ name: prefix + number }) ??
        (isWholeName ? named.get({ name: number }) : undefined)
      );
    },

    *all() {
      for (
        let rows = after.all({ id: 0 });
        rows.length > 0;
        rows = after.all({ id: rows.at(-1)?.id })
      )
        yield* rows;
    },

    put: (document) => void put.run(document),
    remove: (stored) => void remove.run({ id: stored }),
  };
}
