import type { PricingVocabulary } from "@/lib/engine/model/pricing/wording";
import { nameKey } from "@/lib/engine/model/wording";
import { withSetupRecords } from "@/lib/engine/pricing/setup-records";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "./load-draft";
import { recordLookup } from "./record-lookup";

/** A setup with the means to name the records that it mentions. */
export interface NamedSetup extends LoadedSetup, PricingVocabulary {
  /** Every name looked up so far. */
  names: Map<string, string>;
}

export function withNames(
  { db }: Caller,
  setup: LoadedSetup,
  records = recordLookup(db),
): NamedSetup {
  const { lookup } = withSetupRecords(setup.setup.pricing, { lookup: records });
  const names = new Map<string, string>();

  function recordName(object: string, key: string): string | undefined {
    const name = lookup?.(object, key)?.name;
    if (name !== undefined) names.set(nameKey(object, key), name);
    return name;
  }

  return { ...setup, names, recordName, pricingAttributes: setup.pricing.book.attributes };
}
