import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { currencyRates, records, sequences } from "@/db/schema/data";
import type { Data, DataRecord, Lookup, Store } from "@/lib/engine/model/data";

/** Finds records by key, and each only once. Make a new one for each request. */
export function recordLookup(db: Database): Lookup {
  const found = new Map<string, DataRecord | undefined>();
  const query = db
    .select()
    .from(records)
    .where(
      and(eq(records.object, sql.placeholder("object")), eq(records.key, sql.placeholder("key"))),
    )
    .prepare();

  return (object, key) => {
    const id = `${object} ${key}`;

    if (!found.has(id)) {
      const row = query.get({ object, key });
      found.set(id, row && { ...row.fields, name: row.name, active: row.active });
    }
    return found.get(id);
  };
}

function sequenceStore(db: Database): Store {
  return {
    peekSequence: (code) => db.select().from(sequences).where(eq(sequences.code, code)).get()?.next,

    // One statement, so that two processes cannot both read the number before either moves it on.
    drawSequence: (code) =>
      db
        .update(sequences)
        .set({ lastDrawn: sql`next`, next: sql`next + 1` })
        .where(eq(sequences.code, code))
        .returning()
        .get()?.lastDrawn ?? undefined,
  };
}

/** The database as the engine's data, for one request. */
export function liveData(db: Database): Data {
  return {
    lookup: recordLookup(db),
    rates: db.select().from(currencyRates).all(),
    store: sequenceStore(db),
  };
}
