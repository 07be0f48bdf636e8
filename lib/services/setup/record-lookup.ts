import { and, eq, type Placeholder, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { perDatabase, placeholders } from "@/db/statements";
import type { DataRecord, Lookup } from "@/lib/engine/model/data";

const byKey = perDatabase((db) => {
  const { name, active, fields } = records;
  const { object, key } = placeholders("object", "key");

  return db.select({ name, active, fields }).from(records).where(isRecord(object, key)).prepare();
});

/** Finds records by key, and each only once. Make a new one for each request. */
export function recordLookup(db: Database): Lookup {
  const found = new Map<string, DataRecord | undefined>();
  const query = byKey(db);

  return (object, key) => {
    const id = `${object} ${key}`;

    if (!found.has(id)) {
      const row = query.get({ object, key });
      found.set(id, row && Object.assign(row.fields, { name: row.name, active: row.active }));
    }
    return found.get(id);
  };
}

export function isRecord(object: string | Placeholder, key: string | Placeholder): SQL | undefined {
  return and(eq(records.object, object), eq(records.key, key));
}
