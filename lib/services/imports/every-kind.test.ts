import path from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "@/db/connection";
import { writeTransaction } from "@/db/transactions";
import { newCaller, valueOf } from "@/lib/testing/app";
import { arbitraryOf, coreOf } from "@/lib/testing/arbitrary";
import { countsOf, exported, importText, refusalsOf } from "@/lib/testing/files";
import { generateRelease } from "../changes/releases/generate-release";
import { toResult } from "../core/result";
import { ALL_KINDS, itemKey } from "../setup/kinds";
import { loadDraft } from "../setup/load-draft";
import { loadLive } from "../setup/load-live";
import { reviseDraft, saving } from "../setup/revise-draft";
import { getTableCode } from "./tables/table-kinds";

const code = "ARBITRARY";

/** To start from, where the sample company has no item that may be changed freely. */
const STARTERS = {
  object: { code },
  field: { code, type: "text", owner: "CUSTOMER" },
  entity: { code },
  attribute: { code, type: "text", owner: "HEADER" },
  documentType: { code, header: "HEADER" },
  profile: { code },
  function: { code, body: "return null;" },
  lookupTable: { code, entity: "HEADER", keys: ["SHIPPING_INSTRUCTIONS"], type: "text" },
  condition: {
    code,
    entity: "HEADER",
    tests: [{ attribute: "FOB", operator: "=", value: "ORIGIN" }],
  },
  rule: {
    id: code,
    entity: "HEADER",
    attribute: "SHIPPING_INSTRUCTIONS",
    precedence: 7,
    condition: "ALWAYS",
  },
  dependency: { entity: "HEADER", trigger: "FOB", dependent: "PO_NUMBER" },
  transactionEntity: { code },
  hook: { hook: "postAtp", function: code },
};

function starterOf({ name: kind, schema }, { items }) {
  if (!STARTERS[kind])
    return [...items.values()].findLast((each) => each.kind === kind && !each.value.seeded);

  const { owner, ...fields } = STARTERS[kind];
  return { kind, value: schema.parse(fields), ...(owner && { owner }) };
}

function save(caller, item) {
  const version = loadDraft(caller).versions.get(itemKey(item));
  return toResult(() =>
    writeTransaction(caller.db, () => reviseDraft(caller, [saving(item, version)])),
  );
}

/** Each field in turn gets the first arbitrary value, or value of another item, that can be saved. */
function saveArbitrary(caller, kind, seed) {
  const draft = loadDraft(caller);
  const others = [...draft.items.values()].filter((each) => each.kind === kind.name);
  const starter = starterOf(kind, draft);
  let item = starter;

  valueOf(save(caller, starter));

  for (const [field, schema] of Object.entries(coreOf(kind.schema).shape)) {
    if (["seeded", "sample", kind.members].includes(field)) continue;

    const known = others.flatMap(({ value }) => (field in value ? fc.constant(value[field]) : []));
    const values = fc.oneof(arbitraryOf(schema), ...(known.length ? [fc.oneof(...known)] : []));

    const candidates = fc
      .sample(values, { seed: seed + field.length, numRuns: 30 })
      .filter((each) => JSON.stringify(each) !== JSON.stringify(item.value[field]))
      .map((each) => kind.schema.safeParse({ ...item.value, [field]: each }).data)
      .flatMap((value) => (value ? { ...item, value: JSON.parse(JSON.stringify(value)) } : []))
      .filter((each) => itemKey(each) === itemKey(item) || !draft.items.has(itemKey(each)));

    item = candidates.slice(0, 3).find((each) => save(caller, each).ok) ?? item;
  }

  expect(item, kind.label).not.toBe(starter);
  return item;
}

/** Another connection has nothing cached, and so reads what is stored. */
function reopened(caller) {
  const db = openDatabase(path.dirname(caller.db.$client.name));
  onTestFinished(() => void db.$client.close());
  return { ...caller, db };
}

test("an arbitrary item of every kind survives save, load, release, export and import", async () => {
  const [caller, other] = [await newCaller(), await newCaller()];
  const saved = ALL_KINDS.map((kind, index) => saveArbitrary(caller, kind, 2027 + index));

  const expectAllIn = ({ items }) =>
    expect(saved.map((each) => items.get(itemKey(each)))).toEqual(saved);
  expectAllIn(loadDraft(reopened(caller)));

  expect(generateRelease(caller, { override: "They are arbitrary." })).toMatchObject({
    value: { release: 2 },
  });
  expectAllIn(loadLive(reopened(caller)));

  await countsOf(importText(other, await exported(caller, "setup"), { as: "setup" }));
  expectAllIn(loadDraft(reopened(other)));

  const workbook = await exported(caller, "rules");
  expect(Object.keys(await countsOf(importText(other, workbook, { as: "rules" })))).toEqual([
    "unchanged",
  ]);
});

test.each([1, 2, 3])(
  "arbitrary items come back from their tables unchanged, seed %i",
  async (seed) => {
    const caller = await newCaller();
    const kinds = ALL_KINDS.filter((kind) => kind.sheet?.(loadDraft(caller)));
    kinds.forEach((kind, index) => saveArbitrary(caller, kind, seed * 100 + index));

    for (const { name } of kinds) {
      const as = getTableCode(caller, name);
      const file = await exported(caller, as, seed === 1 ? "xlsx" : "csv");
      const counts = await countsOf(importText(caller, file, { as, replace: true }));

      expect(Object.keys(counts), as).toEqual(["unchanged"]);
    }
  },
);

test("a setup file with an entity of an unknown application is refused in words", async () => {
  const caller = await newCaller();
  const setup = JSON.parse(await exported(caller, "setup"));
  setup.entities.push({ code, application: "NOWHERE" });

  expect(await refusalsOf(importText(caller, JSON.stringify(setup), { as: "setup" }))).toEqual([
    "The application that this entity names is not in the draft.",
  ]);
});
