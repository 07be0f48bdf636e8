import { z } from "zod";
import { records } from "@/db/schema/data";
import { stockedItems } from "@/db/schema/inventory";
import { own } from "@/lib/engine/model/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import { checkValue } from "@/lib/engine/model/find";
import { Report } from "@/lib/engine/model/problems";
import { isEmpty, quote, valueSchema, type Values } from "@/lib/engine/model/values";
import { deedOf, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { isRecord } from "../../setup/record-lookup";
import { describePlace } from "../../setup/stocked-items";
import { requireOwnRecords } from "./objects";
import { recordChanges } from "./record-changes";
import { fieldsReferringTo, refersTo, stockUsing } from "./record-uses";
import {
  holderOf,
  KEY_HOLDER,
  NAME_HOLDER,
  recordStore,
  recordSubject,
  withoutEmpty,
  type StoredRecord,
} from "./stored-records";

const recordSchema = z.object({
  object: z.string(),
  key: z.string().trim().min(1, "Enter a key: what other systems know this record by."),
  name: z.string().trim().min(1, "Enter a name."),
  active: z.boolean().default(true),
  fields: z.record(z.string(), valueSchema).default({}),
  version: versionSchema.optional(),
});

type RecordInput = z.output<typeof recordSchema>;

function findObject(caller: Caller, code: string): DataObject {
  const draft = loadDraft(caller);
  const object =
    draft.catalog.objects.get(code) ?? refuse("NOT_FOUND", "", "This object has been deleted.");

  requireOwnRecords(draft, object);
  return object;
}

/** The record's fields, with those that were given in their place. */
function checkedFields(
  named: NamedSetup,
  object: DataObject,
  input: RecordInput,
  stored: Values = {},
): Values {
  const { catalog } = named;
  const report = new Report();
  const fields = { ...stored };

  checkValue(catalog, KEY_HOLDER, input.key, report.at("key"));
  checkValue(catalog, NAME_HOLDER, input.name, report.at("name"));

  for (const field of object.fields) {
    const given = own(input.fields, field.code);
    const value = typeof given === "string" ? given.trim() : given;
    if (value === undefined || value === stored[field.code]) continue;

    const here = report.at("fields", field.code);
    checkValue(catalog, holderOf(field), value, here);

    if (
      field.object &&
      !isEmpty(value) &&
      named.recordName(field.object, String(value)) === undefined
    ) {
      here.add(
        "INVALID_VALUE",
        `There is no ${catalog.objects.get(field.object)?.name} ${quote(value)}.`,
      );
    }
    fields[field.code] = value;
  }

  report.throwIfAny();
  return withoutEmpty(fields);
}

function audit(
  caller: Caller,
  object: DataObject,
  before?: StoredRecord,
  after?: StoredRecord,
): void {
  const { key = "", name } = after ?? before ?? {};
  const summary = `${deedOf(before, after)} the ${object.name} record ${name}`;
  const changes = recordChanges(withNames(caller, loadDraft(caller)), object, before, after);

  recordAudit(caller, {
    subject: recordSubject(object.code, key),
    summary,
    before,
    after,
    changes,
  });
}

/** Records are live: the next call sees the change. */
export const saveRecord = defineService("edit", recordSchema, (caller, input): { key: string } => {
  const { key, name, active, version } = input;
  const object = findObject(caller, input.object);
  const store = recordStore(caller.db);
  const before = store.find(object.code, key);

  if (before && version === undefined)
    refuse("DUPLICATE_CODE", "key", `${before.name} has this key. Use another.`);
  requireVersion(caller.db, recordSubject(object.code, key), version, {
    version: before?.version,
    theirs: before?.name,
  });

  const fields = checkedFields(withNames(caller, loadDraft(caller)), object, input, before?.fields);
  store.put({ object: object.code, key, name, active, fields, sample: before?.sample ?? false });

  audit(caller, object, before, store.find(object.code, key));
  return { key };
});

/** What still refers to a record, in words. One is enough to stand in the way. */
function firstUser(caller: Caller, object: string, key: string): string | undefined {
  const { db } = caller;

  for (const reference of fieldsReferringTo(loadDraft(caller), object)) {
    const { owner, field } = reference;
    const user = db.select().from(records).where(refersTo(reference, key)).get();
    if (user) return `It is the ${field.name} of the ${owner.name} record ${user.name}.`;
  }

  const where = stockUsing({ object, key });
  const stocked = where && db.select().from(stockedItems).where(where).get();

  return stocked && `${describePlace(db, stocked)} is stocked with it.`;
}

export const deleteRecord = defineService(
  "edit",
  z.object({ object: z.string(), key: z.string(), version: versionSchema }),
  (caller, { key, version, ...input }): null => {
    const object = findObject(caller, input.object);
    const before = recordStore(caller.db).find(object.code, key);
    requireVersion(caller.db, recordSubject(object.code, key), version, {
      version: before?.version,
    });

    const use = firstUser(caller, object.code, key);
    if (use) refuse("IN_USE", "", `${use} Replace it there first.`);

    caller.db.delete(records).where(isRecord(object.code, key)).run();
    audit(caller, object, before);
    return null;
  },
);
