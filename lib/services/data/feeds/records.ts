import { and, eq, gt } from "drizzle-orm";
import { z } from "zod";
import { currencyRates, records } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { rawValuesSchema } from "@/lib/engine/defaulting/request";
import { byCode } from "@/lib/engine/model/catalog";
import { own, type CurrencyRate, type UnitFactor } from "@/lib/engine/model/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import { checkValue } from "@/lib/engine/model/find";
import { parse, Report } from "@/lib/engine/model/problems";
import { isEmpty, quote, type Values } from "@/lib/engine/model/values";
import { MOST_AUDITED, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineService, type Caller } from "../../core/service";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { recordObjects, requireOwnRecords } from "../records/objects";
import { recordChanges } from "../records/record-changes";
import { inactiveEffect } from "../records/record-uses";
import {
  holderOf,
  KEY_HOLDER,
  NAME_HOLDER,
  recordStore,
  withoutEmpty,
  type StoredRecord,
} from "../records/stored-records";

export const MOST_FED = 5000;

const PAGE_HELP = "Give a whole number from 1 to 5,000.";

const fedRecordSchema = z.strictObject({
  key: z.string().trim().min(1, "Give the record's key."),
  name: z
    .string()
    .trim()
    .min(1, "Give a name, or leave this out.")
    .optional()
    .describe("Needed for a new record."),
  active: z.boolean().optional(),
  fields: rawValuesSchema
    .default({})
    .describe("By code. A field that is left out stays as it is, and null clears it."),
});

export const recordsFeedSchema = z.strictObject({
  records: z.array(fedRecordSchema).max(MOST_FED, "A call takes at most 5,000 records."),
});

type FedRecord = Pick<StoredRecord, "name" | "active" | "fields">;

export interface FeedResult {
  added: number;
  changed: number;
  unchanged: number;
  /** What was stored all the same. */
  warnings: { path: string; text: string }[];
}

/** With the fields of both the draft and the live release, so that a feed works before and after Generate. */
function fedObject(caller: Caller, code: string): DataObject {
  const setups = [loadLive(caller), loadDraft(caller)];
  const found = setups.flatMap(({ catalog }) => catalog.objects.get(code) ?? []);

  const object =
    found[0] ??
    refuse(
      "NOT_FOUND",
      "object",
      `There is no object ${quote(code)}. The objects are: ${recordObjects(loadLive(caller))
        .map((each) => each.code)
        .join(", ")}.`,
    );
  requireOwnRecords(loadLive(caller), object);

  return { ...object, fields: [...byCode(found.flatMap(({ fields }) => fields)).values()] };
}

function fedFields(
  { catalog }: LoadedSetup,
  object: DataObject,
  given: Record<string, unknown>,
  report: Report,
): Values {
  for (const [code, value] of Object.entries(given)) {
    const field = object.fields.find((each) => each.code === code);

    if (field) checkValue(catalog, holderOf(field), value, report.at(code));
    else report.at(code).add("UNKNOWN_ATTRIBUTE", `${object.name} has no field ${quote(code)}.`);
  }

  return given as Values;
}

/** Feeds come in any order, so a key that names no record yet is only a warning. */
function unknownKeys(
  caller: Caller,
  object: DataObject,
  fed: z.output<typeof fedRecordSchema>[],
): FeedResult["warnings"] {
  const named = withNames(caller, loadDraft(caller));

  return fed.flatMap(({ fields }, index) =>
    object.fields.flatMap(({ code, object: target }) => {
      const key = own(fields, code);
      if (!target || isEmpty(key) || named.recordName(target, String(key)) !== undefined) return [];

      return {
        path: `records[${index}].fields.${code}`,
        text: `There is no ${named.catalog.objects.get(target)?.name} ${quote(key)} yet.`,
      };
    }),
  );
}

/** Adds or updates records by key: all of them, or none. */
export const feedRecords = defineService(
  "feed",
  z.object({ object: z.string(), body: z.unknown() }),
  (caller, input): FeedResult => {
    const object = fedObject(caller, input.object);
    const fed = parse(recordsFeedSchema, input.body).records;

    const draft = loadDraft(caller);
    const store = recordStore(caller.db);
    const report = new Report();
    const counts = { added: 0, changed: 0, unchanged: 0 };
    const written: { index: number; key: string; before?: StoredRecord; after: FedRecord }[] = [];

    fed.forEach(({ key, name, active, fields }, index) => {
      const here = report.at("records", index);
      const before = store.find(object.code, key);

      checkValue(draft.catalog, KEY_HOLDER, key, here.at("key"));
      checkValue(draft.catalog, NAME_HOLDER, name, here.at("name"));

      // The database would give such a key back as another, so no export could name its record.
      if (!before && /\p{Surrogate}/u.test(key))
        here
          .at("key")
          .add("INVALID_VALUE", "This key has half of a character. It may have been cut off.");
      if (!before && !name) here.at("name").add("INVALID_VALUE", "A new record needs a name.");

      const after = {
        name: name ?? before?.name ?? "",
        active: active ?? before?.active ?? true,
        fields: withoutEmpty({
          ...before?.fields,
          ...fedFields(draft, object, fields, here.at("fields")),
        }),
      };

      const isSame = before && isSameJson(before, { ...before, ...after });
      counts[isSame ? "unchanged" : before ? "changed" : "added"]++;
      if (isSame) return;

      store.put({ ...after, object: object.code, key, sample: false });
      written.push({ index, key, before, after });
    });

    report.throwIfAny();
    const named = withNames(caller, draft);

    if (written.length > 0) {
      recordAudit(caller, {
        subject: `feed:${object.code}`,
        summary: `Fed ${object.name} records: ${counts.added} added, ${counts.changed} changed`,
        changes: written
          .filter(({ before }) => before)
          .slice(0, MOST_AUDITED)
          .flatMap(({ before, after }) =>
            recordChanges(named, object, before, after).map((each) => ({
              ...each,
              label: `${after.name} › ${each.label}`,
            })),
          ),
      });
    }

    const effectOf = inactiveEffect(caller, object.code);
    const retired = written.flatMap(({ index, key, before, after }) => {
      const text = before?.active && !after.active && effectOf(key);
      return text ? { path: `records[${index}].active`, text } : [];
    });

    return { ...counts, warnings: [...retired, ...unknownKeys(caller, object, fed)].slice(0, 100) };
  },
);

export interface RecordsPage {
  records: Pick<StoredRecord, "key" | "name" | "active" | "fields">[];
  /** The `after` of the next page, if there is one. */
  next: string | null;
}

export const readRecords = defineService(
  "evaluate",
  z.object({
    object: z.string(),
    after: z.string().default(""),
    limit: z.coerce
      .number(PAGE_HELP)
      .int(PAGE_HELP)
      .min(1, PAGE_HELP)
      .max(MOST_FED, PAGE_HELP)
      .default(1000),
  }),
  (caller, { object, after, limit }): RecordsPage => {
    const { key, name, active, fields } = records;
    const { code, fields: known } = fedObject(caller, object);
    const where = and(eq(records.object, code), gt(key, after));

    // The values of a deleted field stay stored, in case the deletion is discarded.
    const shown = (values: Values): Values =>
      withoutEmpty(
        Object.fromEntries(known.map((each) => [each.code, own(values, each.code) ?? null])),
      );

    const rows = caller.db
      .select({ key, name, active, fields })
      .from(records)
      .where(where)
      .orderBy(key)
      .limit(limit + 1)
      .all();
    return {
      records: rows.slice(0, limit).map((row) => ({ ...row, fields: shown(row.fields) })),
      next: rows.length > limit ? (rows[limit - 1]?.key ?? null) : null,
    };
  },
);

export const readConversions = defineService(
  "evaluate",
  z.object({}),
  ({ db }): { rates: CurrencyRate[]; units: UnitFactor[] } => ({
    rates: db
      .select()
      .from(currencyRates)
      .all()
      .map(({ sample, ...rate }) => rate),
    units: db
      .select()
      .from(unitFactors)
      .all()
      .map(({ sample, ...factor }) => factor),
  }),
);
