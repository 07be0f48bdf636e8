import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { databaseFile, openDatabase } from "@/db/connection";
import { writeTransaction } from "@/db/transactions";
import { loadSandbox } from "@/lib/sandbox";
import { prepareDatabase } from "@/lib/services/administration/install/prepare-database";
import { LOCAL_ACTOR } from "@/lib/services/core/actor";
import { today } from "@/lib/services/core/environment";
import { getRulesScreen } from "@/lib/services/defaulting/rules/queries";
import { runPreview } from "@/lib/services/evaluation/preview/run-preview";
import { savePriceList } from "@/lib/services/pricing/setup/save-lists";
import { insertLines } from "@/lib/services/setup/price-lines/write-lines";

export function scratchDirectory() {
  const directory = mkdtempSync(path.join(tmpdir(), "orderwright-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

const templates = new Map<string, Buffer>();

/** Seeding is slow, so it is done once for each day: the sample's dates follow the clock. */
async function copyOfTemplate(options) {
  const key = JSON.stringify([today(), options]);

  if (!templates.has(key)) {
    const { $client } = await prepareDatabase(scratchDirectory(), process.cwd(), options);
    templates.set(key, $client.serialize());
    $client.close();
  }

  const directory = scratchDirectory();
  writeFileSync(databaseFile(directory), templates.get(key));
  return openDatabase(directory);
}

/** A caller on a real database file, as a first start leaves it. A named folder gets a real start. */
export async function newCaller(directory?, options = {}) {
  const db = directory
    ? await prepareDatabase(directory, process.cwd(), options)
    : await copyOfTemplate(options);
  onTestFinished(() => void db.$client.close());

  return { actor: LOCAL_ACTOR, db, sandbox: await loadSandbox() };
}

export function emptyCaller() {
  return newCaller(undefined, { empty: true });
}

export function valueOf(result) {
  expect(result.problems).toBeUndefined();
  return result.value;
}

/** The code and path of each problem that a service refused with. */
export function refusal(result) {
  return result.problems?.map(({ code, path }) => `${code} ${path}`.trim());
}

export function rulesOf(caller, attribute, entity = "HEADER") {
  return getRulesScreen(caller, { entity, attribute }).rules;
}

export function fieldOf(part, code) {
  return part.fields.find(({ attribute }) => attribute === code);
}

/** A header value of a blank order. */
export function blankOrderValue(caller, setup, code) {
  return fieldOf(valueOf(runPreview(caller, { start: { blank: "ORDER" }, setup })).header, code)
    .value;
}

export function newRule(attribute, sources, rest = {}) {
  return { entity: "HEADER", attribute, precedence: 5, condition: "ALWAYS", sources, ...rest };
}

/** Adds the list LONG, on which PART000123 costs 124 and so on up to 1,000. */
export function addLongList(caller, count) {
  const { code, version } = valueOf(savePriceList(caller, { name: "Long", currency: "USD" }));

  const lines = Array.from({ length: count }, (_, index) => ({
    product: { attribute: "ITEM.NUMBER", value: `PART${String(index).padStart(6, "0")}` },
    price: String((index % 1000) + 1),
    qualifiers: [],
    qualifierGroups: [],
  }));

  writeTransaction(caller.db, () => insertLines(caller.db, code, lines, version));
}
