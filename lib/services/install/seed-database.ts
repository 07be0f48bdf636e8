import type { Database } from "@/db/connection";
import { currencyRates, records, sampleDocuments, sequences } from "@/db/schema/data";
import * as dictionary from "@/db/schema/dictionary";
import { unitFactors } from "@/db/schema/pricing-data";
import {
  SAMPLE_DOCUMENTS,
  SAMPLE_RATES,
  SAMPLE_UNITS,
  sampleRecords,
  SEED_SETUP,
  SEQUENCES,
  SHIPPED_RECORDS,
} from "@/db/seed";
import type { RecordSeeds } from "@/db/seed/builders";
import { alwaysCondition } from "@/lib/engine/model/conditions";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import { today } from "../core/environment";
import type { Caller } from "../core/service";
import { loadDraft, nextRevision } from "../draft/load-draft";
import { positioned } from "../draft/rows";
import { itemsOf } from "../draft/setup-items";
import { replaceItems } from "../draft/write-tables";
import { insertLines } from "../pricing/price-lines/write-lines";
import { buildReport } from "../pricing/setup/build-report";
import { seedInventory } from "./seed-inventory";
import { compiledLine } from "../releases/generate-release";
import { storeGeneration, storeRelease } from "../releases/store-release";
import { seedScenarios } from "./seed-scenarios";

function insertDictionary(db: Database, setup: Setup): void {
  const fields = setup.objects.flatMap(({ code, fields }) =>
    positioned(fields).map((field) => ({ ...field, owner: code })),
  );
  const attributes = setup.entities.flatMap(({ code, attributes }) =>
    positioned(attributes).map((attribute) => ({ ...attribute, entity: code })),
  );

  db.insert(dictionary.applications).values(setup.applications).run();
  db.insert(dictionary.objects).values(setup.objects).run();
  db.insert(dictionary.objectFields).values(fields).run();
  db.insert(dictionary.entities).values(positioned(setup.entities)).run();
  db.insert(dictionary.attributes).values(attributes).run();
  db.insert(dictionary.documentTypes).values(positioned(setup.documentTypes)).run();
}

function insertRecords(db: Database, seeds: Record<string, RecordSeeds>, sample: boolean): void {
  const rows = Object.entries(seeds).flatMap(([object, byKey]) =>
    Object.entries(byKey).map(([key, { name, active, ...fields }]) => ({
      object,
      key,
      name,
      active: active !== false,
      fields,
      sample,
    })),
  );

  db.insert(records).values(rows).run();
}

function insertSample(db: Database): void {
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
}

/** Fills an empty database with the shipped setup and the sample company, and makes them live. */
export function seedDatabase(caller: Caller): void {
  const { db } = caller;
  const setup = setupSchema.parse(SEED_SETUP);
  setup.conditions.push(...setup.entities.map(({ code }) => alwaysCondition(code)));

  insertDictionary(db, setup);

  const version = nextRevision(db, ["defaulting", "pricing", "promising"]);
  replaceItems(db, [], [...itemsOf(setup).values()], version);
  for (const { code, lines } of setup.pricing.priceLists) insertLines(db, code, lines, version);

  db.insert(sequences).values(SEQUENCES).run();
  insertRecords(db, SHIPPED_RECORDS, false);
  insertSample(db);

  const draft = loadDraft(caller);
  const release = storeRelease(caller, draft.setup, "The shipped setup", [
    ...draft.pricing.book.priceLists.keys(),
  ]);
  storeGeneration(caller, {
    scope: "Everything",
    release,
    log: [compiledLine(draft.setup), ...buildReport(draft)],
  });

  seedInventory(caller);
  seedScenarios(db);
}
