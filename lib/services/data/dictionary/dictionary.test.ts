import { expect, test } from "vitest";
import { apiValue } from "@/lib/testing/api";
import { emptyCaller, fieldOf, newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { exported, orderValues } from "@/lib/testing/files";
import { discardChanges } from "../../changes/releases/discard-changes";
import { generateRelease } from "../../changes/releases/generate-release";
import { getChangesScreen } from "../../changes/releases/queries";
import { saveDependency } from "../../defaulting/dependencies";
import { saveRule } from "../../defaulting/rules/save-rule";
import { tryRules } from "../../defaulting/rules/try-rules";
import { runPreview } from "../../evaluation/preview/run-preview";
import { saveSample } from "../../evaluation/preview/save-sample";
import { deleteItem } from "../../setup/delete-item";
import { differences } from "../../setup/differences";
import { findItem, keyOf } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { getRecordsScreen } from "../records/queries";
import { saveRecord } from "../records/save-record";
import { saveAttribute, saveEntity, saveField, saveObject } from "./save-dictionary";

const remove = (caller, key) =>
  deleteItem(caller, { key, version: loadDraft(caller).versions.get(key) });
const set = (attribute, value, target = {}) => ({ action: "set", target, attribute, value });

/** Customers get a brand, and so do orders, from their customer. */
function addBrand(caller) {
  valueOf(saveObject(caller, { name: "Brand" }));
  valueOf(
    saveField(caller, { owner: "CUSTOMER", name: "Brand", type: "reference", object: "BRAND" }),
  );
  valueOf(
    saveAttribute(caller, { owner: "HEADER", name: "Brand", type: "reference", object: "BRAND" }),
  );

  valueOf(saveRecord(caller, { object: "BRAND", key: "B", name: "Birchline" }));
  valueOf(
    saveRecord(caller, { object: "CUSTOMER", key: "C", name: "Cove", fields: { BRAND: "B" } }),
  );

  const dependency = { entity: "HEADER", trigger: "CUSTOMER", dependent: "BRAND" };
  valueOf(saveDependency(caller, dependency));
  return valueOf(
    saveRule(caller, newRule("BRAND", [{ type: "relatedRecord", path: "CUSTOMER.BRAND" }])),
  );
}

test("a new object, field and attribute work in the draft at once, beside a live release that has none", async () => {
  const caller = await emptyCaller();
  addBrand(caller);

  expect(orderValues(caller, { CUSTOMER: "C" }).BRAND).toBe("B");
  expect(orderValues(caller, { BRAND: "B" }, "live")).not.toHaveProperty("BRAND");

  const trial = valueOf(
    tryRules(caller, { entity: "HEADER", attribute: "BRAND", overrides: { CUSTOMER: "C" } }),
  );
  expect([trial.draft.explanation.value, trial.live]).toEqual(["Birchline", undefined]);
});

test("generating one attribute takes along what it needs of the dictionary, and no more", async () => {
  const caller = await emptyCaller();
  addBrand(caller);
  valueOf(saveField(caller, { owner: "ITEM", name: "Colour", type: "text" }));

  valueOf(generateRelease(caller, { scope: { entity: "HEADER", attribute: "BRAND" } }));

  expect(orderValues(caller, { CUSTOMER: "C" }, "live").BRAND).toBe("B");
  expect(differences(caller).map(({ key }) => key)).toEqual(["field:ITEM.COLOUR"]);
});

test("nothing is deleted from under its uses", async () => {
  const caller = await emptyCaller();
  const rule = addBrand(caller);

  for (const key of ["field:CUSTOMER.BRAND", "attribute:HEADER.BRAND", "object:BRAND"])
    expect(refusal(remove(caller, key)), key).toEqual(["IN_USE"]);

  for (const key of [
    `rule:${rule.code}`,
    "dependency:HEADER.CUSTOMER.BRAND",
    "attribute:HEADER.BRAND",
    "field:CUSTOMER.BRAND",
  ])
    valueOf(remove(caller, key));
  valueOf(remove(caller, "object:BRAND"));

  expect(differences(caller)).toEqual([]);
});

test("what is seeded can be renamed in its place, but not deleted or retyped", async () => {
  const caller = await emptyCaller();
  const order = () =>
    loadDraft(caller)
      .catalog.entities.get("HEADER")
      .attributes.map(({ code }) => code);
  const [before, { value }] = [
    order(),
    findItem(loadDraft(caller).items, "attribute", "HEADER", "PO_NUMBER"),
  ];
  const save = (fields) =>
    saveAttribute(caller, {
      ...value,
      ...fields,
      owner: "HEADER",
      version: loadDraft(caller).versions.get("attribute:HEADER.PO_NUMBER"),
    });

  valueOf(save({ name: "Their Reference" }));
  expect(order()).toEqual(before);

  expect(refusal(save({ type: "number" }))).toEqual(["IN_USE type"]);
  expect(refusal(save({ default: 5 }))).toEqual(["TYPE_MISMATCH default"]);
  expect(refusal(remove(caller, "field:ITEM.WEIGHT"))).toEqual(["SEEDED"]);
  expect(refusal(saveField(caller, { owner: "ITEM", name: "key", type: "text" }))).toEqual([
    "DUPLICATE_NAME name",
  ]);
  expect(refusal(saveField(caller, { owner: "ITEM", name: "Maker", type: "reference" }))).toEqual([
    "UNKNOWN_OBJECT object",
  ]);
});

test.each([
  ["alone", undefined, [], (preview) => preview.header],
  ["under a header", "HEADER", [{ action: "addLine" }], (preview) => preview.lines[0]],
  [
    "under a line",
    "LINE",
    [{ action: "addLine" }, { action: "addPayment", target: { line: 0 } }],
    (preview) => preview.lines[0].payments[0],
  ],
])(
  "a new entity %s takes rules, is previewed and generated, and goes with all its parts",
  async (_, parent, edits, partOf) => {
    const caller = await emptyCaller();
    const entity = valueOf(
      saveEntity(caller, { name: "Warranty", application: "ONT", parent }),
    ).code;
    valueOf(saveAttribute(caller, { owner: entity, name: "Months", type: "number" }));
    const rule = valueOf(
      saveRule(caller, newRule("MONTHS", [{ type: "constant", value: 24 }], { entity })),
    );

    const months = (setup) =>
      fieldOf(
        partOf(valueOf(runPreview(caller, { start: { blank: entity }, edits, setup }))),
        "MONTHS",
      ).value;

    expect(months("draft")).toBe(24);
    expect(valueOf(tryRules(caller, { entity, attribute: "MONTHS" })).draft.explanation.value).toBe(
      "24",
    );

    valueOf(generateRelease(caller, { scope: { entity, attribute: "MONTHS" } }));
    expect([months("live"), differences(caller)]).toEqual([24, []]);

    expect(refusal(remove(caller, `entity:${entity}`))).toEqual(["IN_USE"]);
    valueOf(remove(caller, `rule:${rule.code}`));
    valueOf(remove(caller, `entity:${entity}`));
    expect([...loadDraft(caller).items.keys()].filter((key) => key.includes(entity))).toEqual([]);
  },
);

test("a sample that has a deleted attribute still opens", async () => {
  const caller = await emptyCaller();
  valueOf(saveAttribute(caller, { owner: "HEADER", name: "Gift", type: "boolean" }));
  const { id } = valueOf(
    saveSample(caller, {
      name: "Gift",
      start: { blank: "ORDER" },
      edits: [set("GIFT", true), set("PO_NUMBER", "7")],
    }),
  );

  valueOf(remove(caller, "attribute:HEADER.GIFT"));
  expect(
    fieldOf(valueOf(runPreview(caller, { start: { sample: id } })).header, "PO_NUMBER").value,
  ).toBe("7");
});

test("only an administrator changes the dictionary", async () => {
  const caller = await emptyCaller();
  const analyst = { ...caller, actor: { ...caller.actor, role: "analyst" } };
  valueOf(saveObject(caller, { name: "Brand" }));

  expect(refusal(saveObject(analyst, { name: "Other" }))).toEqual(["FORBIDDEN"]);
  expect(refusal(remove(analyst, "object:BRAND"))).toEqual(["FORBIDDEN"]);
});

test("an object that is discarded and made again has its records, but a field made again starts empty", async () => {
  const caller = await emptyCaller();
  addBrand(caller);
  valueOf(discardChanges(caller, { revision: loadDraft(caller).revision }));

  valueOf(saveObject(caller, { name: "Brand" }));
  expect(getRecordsScreen(caller, { object: "BRAND" }).records.rows).toMatchObject([
    { name: "Birchline" },
  ]);

  valueOf(saveField(caller, { owner: "CUSTOMER", name: "Brand", type: "number" }));
  expect(await exported(caller, "CUSTOMER")).toMatch(/,Brand\nC,Cove,Yes,+\n$/);
});

test("an analyst cannot discard a change to the dictionary", async () => {
  const caller = await newCaller();
  const analyst = { ...caller, actor: { ...caller.actor, role: "analyst" } };
  const { code } = valueOf(saveObject(caller, { name: "Sales Area" }));
  const { revision } = loadDraft(caller);

  expect(getChangesScreen(analyst, {}).changes.rows).toMatchObject([{ mayDiscard: false }]);

  for (const key of [`object:${code}`, undefined])
    expect(discardChanges(analyst, { key, revision }).problems[0].code).toBe("FORBIDDEN");
});

test("the API does not give the values of a deleted field", async () => {
  const caller = await newCaller();
  const { code, version } = valueOf(
    saveField(caller, { owner: "CUSTOMER", name: "Rank", type: "text" }),
  );

  await apiValue(caller, "/records/CUSTOMER", {
    records: [{ key: "HARBOR", fields: { [code]: "Gold" } }],
  });
  valueOf(deleteItem(caller, { key: keyOf("field", "CUSTOMER", code), version }));

  const { records } = await apiValue(caller, "/records/CUSTOMER");
  expect(await apiValue(caller, "/records/CUSTOMER", { records })).toMatchObject({ changed: 0 });
});
