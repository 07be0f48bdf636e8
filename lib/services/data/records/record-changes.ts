import type { ChangedValue } from "@/db/schema/audit";
import type { DataObject } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import { describeValue, type Vocabulary } from "@/lib/engine/model/wording";
import { NAME_HOLDER, type StoredRecord } from "./stored-records";

type RecordState = Pick<StoredRecord, "name" | "active" | "fields">;

const ACTIVE = { code: "active", name: "Active", type: "boolean" } as const;

const valuesOf = (record?: RecordState): Values =>
  record ? { ...record.fields, name: record.name, active: record.active } : {};

/** The values in which two states of a record differ, in words. */
export function recordChanges(
  words: Vocabulary,
  { fields }: Pick<DataObject, "fields">,
  before: RecordState | undefined,
  after: RecordState | undefined,
): ChangedValue[] {
  const [was, is] = [valuesOf(before), valuesOf(after)];

  return [NAME_HOLDER, ACTIVE, ...fields]
    .filter(({ code }) => was[code] !== is[code])
    .map((field) => ({
      label: field.name,
      before: before && describeValue(words, field, was[field.code]),
      after: after && describeValue(words, field, is[field.code]),
    }));
}
