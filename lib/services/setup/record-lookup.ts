import { and, eq, type Placeholder, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { perDatabase, placeholders } from "@/db/statements";
import type { DataRecord, Lookup } from "@/lib/engine/model/data";
import { rememberingPairs } from "@/lib/engine/model/remembering";

const MOST_REMEMBERED = 20_000;

const byKey = perDatabase((db) => {
  const { name, active, fields } = records;
  const { object, key } = placeholders("object", "key");

  return db.select({ name, active, fields }).from(records).where(isRecord(object, key)).prepare();
});

/** Finds records by key, and remembers them. So it is good only until they change. */
export function recordLookup(db: Database): Lookup {
  const query = byKey(db);

  return rememberingPairs((object: string, key: string): DataRecord | undefined => {
    const row = query.get({ object, key });
    return row && Object.assign(row.fields, { name: row.name, active: row.active });
  }, MOST_REMEMBERED);
}

export function isRecord(object: string | Placeholder, key: string | Placeholder): SQL | undefined {
  return and(eq(records.object, object), eq(records.key, key));
}
