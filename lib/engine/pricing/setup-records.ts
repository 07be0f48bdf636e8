import { own, type DataRecord, type RecordSource } from "../model/data";
import type { Pricing } from "../model/pricing";
import { perObject } from "../model/remembering";

type Records = Record<string, DataRecord & { name: string }>;

function build({ priceLists, transactionEntities }: Pricing): Record<string, Records> {
  const systems = transactionEntities.flatMap((each) => each.sourceSystems);

  return {
    PRICE_LIST: Object.fromEntries(
      priceLists.map(({ code, name, active, currency, terms }) => [
        code,
        { ...terms, name, active, CURRENCY: currency },
      ]),
    ),
    TRANSACTION_ENTITY: Object.fromEntries(
      transactionEntities.map(({ code, name }) => [code, { name }]),
    ),
    SOURCE_SYSTEM: Object.fromEntries(
      systems.map(({ code, description }) => [code, { name: description || code }]),
    ),
  };
}

const recordsOf = perObject(build);

/** The records of an object that pricing setup stands for, so that a new list can be defaulted. */
export function setupRecords(pricing: Pricing, object: string): Records | undefined {
  return own(recordsOf(pricing), object);
}

export function withSetupRecords(pricing: Pricing, data: RecordSource): RecordSource {
  return {
    records: data.records,
    lookup: (object, key) => own(setupRecords(pricing, object), key) ?? data.lookup?.(object, key),
  };
}
