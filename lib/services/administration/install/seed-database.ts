import type { Database } from "@/db/connection";
import { currencyRates, sampleDocuments, sequences } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { sampleRecords } from "@/db/seed";
import type { RecordSeeds } from "@/db/seed/builders";
import { SAMPLE_RATES } from "@/db/seed/sample/company";
import { SAMPLE_DOCUMENTS } from "@/db/seed/sample/documents";
import { SAMPLE_UNITS } from "@/db/seed/sample/price-lists";
import { SEQUENCES, SHIPPED_RECORDS } from "@/db/seed/shipped/lists";
import { compiledLine } from "../../changes/releases/generate-release";
import { storeGeneration, storeRelease } from "../../changes/releases/store-release";
import { today } from "../../core/environment";
import type { Caller } from "../../core/service";
import { recordStore, withoutEmpty } from "../../data/records/stored-records";
import { buildReport } from "../../pricing/setup/build-report";
import { loadDraft, loadSetup, nextRevision } from "../../setup/load-draft";
import { insertLines } from "../../setup/price-lines/write-lines";
import { seedSetup } from "../../setup/seed-setup";
import { itemsOf, SECTIONS, withChanges } from "../../setup/setup-items";
import { replaceItems } from "../../setup/write-tables";
import { withoutSample } from "../sample-company/without-sample";
import { seedInventory } from "./seed-inventory";
import { seedPastDocuments, seedScenarios } from "./seed-scenarios";

export function insertRecords(
  db: Database,
  seeds: Record<string, RecordSeeds>,
  sample: boolean,
): void {
  const store = recordStore(db);

  for (const [object, byKey] of Object.entries(seeds)) {
    for (const [key, { name, active, ...fields }] of Object.entries(byKey)) {
      store.put({
        object,
        key,
        name,
        active: active !== false,
        fields: withoutEmpty(fields),
        sample,
      });
    }
  }
}

function insertSample(caller: Caller): void {
  const { db } = caller;
  const sample = true;

  insertRecords(db, sampleRecords(today()), sample);
  db.insert(currencyRates)
    .values(SAMPLE_RATES.map((rate) => ({ ...rate, sample })))
    .run();
  db.insert(unitFactors)
    .values(SAMPLE_UNITS.map((each) => ({ ...each, sample })))
    .run();
  db.insert(sampleDocuments)
    .values(SAMPLE_DOCUMENTS.map((each) => ({ ...each, sample })))
    .run();

  seedInventory(caller);
  seedScenarios(db);
  seedPastDocuments(caller);
}

/** Fills a new database with the shipped setup and makes it live. Unless `empty`, with the sample company. */
export function seedDatabase(caller: Caller, { empty = false } = {}): void {
  const { db, sandbox } = caller;

  const whole = seedSetup();
  const setup = empty ? withChanges(whole, withoutSample(loadSetup(whole, sandbox))) : whole;

  const version = nextRevision(db, SECTIONS);
  replaceItems(db, [], [...itemsOf(setup).values()], version);
  for (const { code, lines } of setup.pricing.priceLists) insertLines(db, code, lines, version);

  db.insert(sequences).values(SEQUENCES).run();
  insertRecords(db, SHIPPED_RECORDS, false);

  const draft = loadDraft(caller);
  const release = storeRelease(caller, draft.setup, "The standard setup", [
    ...draft.pricing.book.priceLists.keys(),
  ]);
  storeGeneration(caller, {
    scope: "Everything",
    release,
    log: [compiledLine(draft.setup), ...buildReport(draft)],
  });

  if (!empty) insertSample(caller);
}
