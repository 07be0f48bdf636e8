import { desc, eq, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { dataChanges, records } from "@/db/schema/data";
import { incoming, placeholders } from "@/db/statements";
import type { DataObject, Field } from "@/lib/engine/model/dictionary";
import type { Setup } from "@/lib/engine/model/setup";
import { isEmpty, type Values } from "@/lib/engine/model/values";
import { foldText } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { isRecord } from "../../setup/record-lookup";

export type StoredRecord = typeof records.$inferSelect;

const LONGEST_KEY = 200;
const LONGEST_NAME = 360;
const LONGEST_TEXT = 4000;

/** A record's key, name and fields as things that take a value, each with its limit. */
export const KEY_HOLDER = {
  code: "key",
  name: "Key",
  type: "text",
  maxLength: LONGEST_KEY,
} as const;
export const NAME_HOLDER = {
  code: "name",
  name: "Name",
  type: "text",
  maxLength: LONGEST_NAME,
} as const;

export function holderOf(field: Field): Field & { maxLength: number } {
  return { ...field, maxLength: field.maxLength ?? LONGEST_TEXT };
}

export function recordSubject(object: string, key: string): string {
  return `record:${object}.${key}`;
}

/** The address of the screen that has a record open. */
export function recordHref(object: string, key: string): string {
  return hrefOf("/data", { object, search: key, selected: key });
}

export interface RecordStore {
  find(object: string, key: string): StoredRecord | undefined;
  /** Adds or replaces. */
  put(record: Pick<StoredRecord, "object" | "key" | "name" | "active" | "fields" | "sample">): void;
}

/** Its statements are prepared once, so it serves for a hundred thousand records as for one. */
export function recordStore(db: Database): RecordStore {
  const row = placeholders("object", "key", "name", "folded", "active", "fields", "sample");

  const find = db.select().from(records).where(isRecord(row.object, row.key)).prepare();
  const put = db
    .insert(records)
    .values(row)
    .onConflictDoUpdate({
      target: [records.object, records.key],
      set: {
        ...incoming("name", "folded", "active", "fields", "sample"),
        version: sql`version + 1`,
      },
    })
    .prepare();

  return {
    find: (object, key) => find.get({ object, key }),
    put: (record) => void put.run({ ...record, folded: foldText(record.name) }),
  };
}

/** Differs after any write to any record. */
export function lastRecordChange(db: Database): number | undefined {
  return db
    .select({ number: dataChanges.number })
    .from(dataChanges)
    .where(eq(dataChanges.list, "records"))
    .orderBy(desc(dataChanges.number))
    .limit(1)
    .get()?.number;
}

/** Fields as they are stored: an empty one is left out. */
export function withoutEmpty(fields: Values): Values {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));
}

export function fieldIs(code: string): SQL {
  return sql`${records.fields} ->> ${code}`;
}

/** A field that refers to records, with the object that it is a field of. */
export interface ReferenceField {
  owner: DataObject;
  field: Field & { object: string };
}

export function referenceFields({ objects }: Setup): ReferenceField[] {
  return objects.flatMap((owner) =>
    owner.fields.flatMap(({ object, ...field }) =>
      object ? { owner, field: { ...field, object } } : [],
    ),
  );
}
