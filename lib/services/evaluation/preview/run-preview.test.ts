import { expect, test } from "vitest";
import { constant } from "@/db/seed/builders";
import { fieldOf, newCaller, newRule, refusal, rulesOf, valueOf } from "@/lib/testing/app";
import { searchRecords } from "../../data/records/search-records";
import { tryRules } from "../../defaulting/rules/try-rules";
import { explainField } from "./explain-field";
import { runPreview } from "./run-preview";
import { listSamples } from "./samples";
import { deleteSample, saveSample } from "./save-sample";

const set = (attribute, value, target = {}) => ({ action: "set", target, attribute, value });
const sampleId = (caller, name) => listSamples(caller.db).find((each) => each.name === name).id;

test("Why? keeps the trace of a field's last move through later edits", async () => {
  const caller = await newCaller();
  const edits = [set("CUSTOMER", "VELDHOEK"), set("PO_NUMBER", "1"), { action: "addLine" }];

  expect(
    valueOf(
      explainField(caller, { start: { blank: "ORDER" }, edits, target: {}, attribute: "CURRENCY" }),
    ),
  ).toMatchObject({
    value: "Euro",
    origin: "From Price List › Currency",
    clearedBy: ["Customer", "Price List"],
    rules: [{ conditionName: "Always", sources: [{ outcome: "used" }, { outcome: "notReached" }] }],
  });
});

test("a warning stays once, until its cause is gone", async () => {
  const caller = await newCaller();
  const warnings = (...edits) =>
    fieldOf(valueOf(runPreview(caller, { start: { blank: "ORDER" }, edits })).header, "PRICE_LIST")
      .messages;
  const lapsed = set("CUSTOMER", "OXBOW");

  expect(warnings(lapsed, set("FOB", "PORT"))).toEqual([
    expect.stringContaining('"Clearance 2025" is inactive'),
  ]);
  expect(warnings(lapsed, set("CUSTOMER", "HARBOR"))).toBeUndefined();
  expect(
    warnings(set("PRICE_LIST", "JAPAN"), set("CURRENCY", "USD"), set("FOB", "PORT")),
  ).toHaveLength(1);
});

test("a saved sample keeps what was entered or pinned, and defaults the rest afresh", async () => {
  const caller = await newCaller();
  const edits = [
    set("CUSTOMER", "HARBOR"),
    { action: "pin", target: {}, attribute: "FOB", pinned: true },
  ];
  const { id } = valueOf(saveSample(caller, { start: { blank: "ORDER" }, edits, name: "Mine" }));
  const { header } = valueOf(
    runPreview(caller, { start: { sample: id }, context: { today: "2030-01-02" } }),
  );

  expect(fieldOf(header, "FOB")).toMatchObject({ value: "DESTINATION", pinned: true });
  expect(fieldOf(header, "ORDERED_DATE").value).toBe("2030-01-02");

  valueOf(deleteSample(caller, { id }));
  expect(refusal(runPreview(caller, { start: { sample: id } }))).toEqual(["NOT_FOUND"]);
});

test("a trial runs an unsaved rule beside live, and saves nothing", async () => {
  const caller = await newCaller();
  const trial = {
    entity: "LINE",
    attribute: "FOB",
    sample: sampleId(caller, "Harbor Tools order"),
    overrides: { "PARENT.FOB": "ORIGIN" },
  };
  const unsaved = newRule("FOB", [constant("PORT")], { entity: "LINE", id: "unsaved" });
  const { draft, live } = valueOf(tryRules(caller, { ...trial, unsaved }));

  expect([draft.explanation.value, live.explanation.value]).toEqual(["Port of Loading", "Origin"]);
  expect(rulesOf(caller, "FOB", "LINE")).toHaveLength(1);
});

test.each([
  ["QUOTE_OPPTY", "CURRENCY", "Veldhoek opportunity", "Euro"],
  ["HEADER_PAYMENT", "CARD_BRAND", "Bramblewick card order", "Visa"],
  ["LINE_PAYMENT", "CARD_HOLDER", "Bramblewick card order", "Tamsin Orrell"],
  ["QUOTE_LINE", "QUANTITY", "Harbor Tools quote", "1"],
])("a trial of %s %s works", async (entity, attribute, sample, value) => {
  const caller = await newCaller();
  expect(
    valueOf(tryRules(caller, { entity, attribute, sample: sampleId(caller, sample) })).draft
      .explanation.value,
  ).toBe(value);
});

test("a picker finds active records by any words, the customer's own first", async () => {
  const caller = await newCaller();
  const names = (search) => valueOf(searchRecords(caller, search)).records.map(({ name }) => name);

  expect(names({ object: "SITE", search: "norf HARBOR" })).toEqual(["Harbor Tools, Norfolk"]);
  expect(names({ object: "PRICE_LIST", search: "clearance" })).toEqual([]);
  expect(names({ object: "PAYMENT_TERMS", search: "%" })).toEqual(["2% 10, Net 30"]);
  expect(names({ object: "AGREEMENT", customer: "VELDHOEK" })[0]).toBe("Veldhoek Resale Agreement");
});

const why = (caller, attribute, edits, target = {}) =>
  valueOf(explainField(caller, { start: { blank: "ORDER" }, edits, target, attribute }));

const withLine = (customer, quantity = 1) => [
  set("CUSTOMER", customer),
  { action: "addLine" },
  set("ITEM", "AS54999", { line: 0 }),
  set("QUANTITY", quantity, { line: 0 }),
];

test("Why? tells that a substituted value had been entered", async () => {
  const edits = [...withLine("HARBOR", 100), set("PAYMENT_TERMS", "NET_45")];

  expect(why(await newCaller(), "PAYMENT_TERMS", edits)).toMatchObject({
    value: "Net 60",
    originKind: "substituted",
    whyNoRules: expect.stringContaining("is entered"),
  });
});

test("Why? shows the rules of a price list that was cleared for its currency", async () => {
  const edits = [set("CUSTOMER", "KAZEMORI"), set("CURRENCY", "USD")];
  const { value, rules } = why(await newCaller(), "PRICE_LIST", edits);

  expect(value).toBeUndefined();
  expect(rules.map(({ outcome }) => outcome)).toContain("used");
});

test("Why? tells how a header change replaced an entered value, until it is entered again", async () => {
  const caller = await newCaller();
  const enter = set("WAREHOUSE", "M2", { line: 0 });
  const edits = [...withLine("PENHALLOW"), enter, set("ORDER_TYPE", "RETURN"), set("FOB", "PORT")];

  expect(why(caller, "WAREHOUSE", edits, { line: 0 })).toMatchObject({
    clearedBy: ["Order Header › Order Type", "Line Type"],
    isClearedFromAbove: true,
    messages: [expect.stringContaining("Warehouse was entered as")],
  });
  expect(why(caller, "WAREHOUSE", [...edits, enter], { line: 0 }).messages).toEqual([]);
});
