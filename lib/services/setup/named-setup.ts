import type { PricingVocabulary } from "@/lib/engine/model/pricing/wording";
import { nameKey } from "@/lib/engine/model/wording";
import { withSetupRecords } from "@/lib/engine/pricing/setup-records";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "./load-draft";
import { recordLookup } from "./record-lookup";

/** A setup with the means to name the records that it mentions. */
export type NamedSetup = LoadedSetup & PricingVocabulary;

export function withNames(
  { db }: Caller,
  setup: LoadedSetup,
  records = recordLookup(db),
): NamedSetup {
  const { lookup } = withSetupRecords(setup.setup.pricing, { lookup: records });

  return {
    ...setup,
    recordName: (object, key) => lookup?.(object, key)?.name,
    pricingAttributes: setup.pricing.book.attributes,
  };
}

/** One that lacks either part names nothing, so an empty field needs no test first. */
export type RecordKey = [object: string | undefined, key: unknown];

/** The record that a value names, if its holder is a reference. */
export function recordOf(holder: { object?: string } | undefined, value: unknown): RecordKey {
  return [holder?.object, value];
}

/** The records that some wording names. */
export function recordsNamedBy(
  named: NamedSetup,
  word: (named: NamedSetup) => unknown,
): RecordKey[] {
  const records: RecordKey[] = [];

  word({ ...named, recordName: (object, key) => void records.push([object, key]) });
  return records;
}

/** For a screen: the names of these records, by `nameKey`. */
export function namesOf(named: NamedSetup, records: RecordKey[]): [string, string][] {
  const names = records.flatMap(([object, key]): [string, string][] => {
    if (!object || typeof key !== "string") return [];

    const name = named.recordName(object, key);
    return name === undefined ? [] : [[nameKey(object, key), name]];
  });

  return [...new Map(names)];
}
