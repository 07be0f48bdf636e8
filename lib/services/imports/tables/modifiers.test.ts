import { expect, test } from "vitest";
import { newCaller, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importSample, importText, refusalsOf } from "@/lib/testing/files";
import { saveModifier } from "../../pricing/setup/save-lists";
import { loadDraft } from "../../setup/load-draft";

const QUANTITY = "VOLUME.LINE_QUANTITY";
const CHANNEL = "CUSTOMER.SALES_CHANNEL";

const put = (caller, ...rows) => importText(caller, rows.join("\n"), { as: "modifiers" });
const keyOf = (code) => `modifier:OUTDOOR_OFFERS.${code}`;
const stored = (caller, code) => loadDraft(caller).items.get(keyOf(code))?.value;
const is = (group, attribute, value) => ({ group, attribute, operator: "=", value });

async function company() {
  const caller = await newCaller();
  for (const name of ["items", "modifiers"]) await countsOf(importSample(caller, `${name}.csv`));
  return caller;
}

function change(caller, code, fields) {
  const version = loadDraft(caller).versions.get(keyOf(code));
  valueOf(
    saveModifier(caller, { ...stored(caller, code), ...fields, list: "OUTDOOR_OFFERS", version }),
  );
}

test("rows become products, and columns become qualifiers", async () => {
  const caller = await company();

  expect(stored(caller, "LANTERN10")).toMatchObject({
    value: "10",
    product: { attribute: "ITEM.NUMBER", value: ["0410-A", "0410-B"] },
    qualifiers: [{ attribute: QUANTITY, operator: "between", from: 12, to: 47 }],
  });
  expect(stored(caller, "TRADE")).toMatchObject({
    method: "newPrice",
    product: { value: "0733" },
    qualifiers: [is(1, CHANNEL, "PARTNER"), is(2, CHANNEL, "RETAIL")],
  });

  await countsOf(put(caller, "Modifier,Min Qty", "TRADE,100"));
  expect(stored(caller, "TRADE").qualifiers).toEqual([
    { group: -1, attribute: QUANTITY, operator: "between", from: 100 },
    is(1, CHANNEL, "PARTNER"),
    is(2, CHANNEL, "RETAIL"),
  ]);
});

test("offers come in one file, and their products in another that has only codes", async () => {
  const caller = await company();
  const offers = ["List,Offer ID,Description,Discount,Min Qty", "Outdoor Offers,7,Clearance,35,0"];

  expect((await put(caller, ...offers)).notices).toEqual([
    "The file has no Type, so a new modifier gets Discount.",
    "The file has no Method, so a new modifier gets Percent.",
  ]);
  await countsOf(put(caller, "Offer ID,Product ID", "7,0733", "7,Trail Lantern", "7,0733"));

  expect(stored(caller, "7")).toMatchObject({
    name: "Clearance",
    value: "35",
    qualifiers: [],
    product: { value: ["0733", "0410-A"] },
  });
  expect(await countsOf(put(caller, ...offers))).toEqual({ unchanged: 1 });
});

test("what no column shows is kept through a change, and cannot be overwritten", async () => {
  const caller = await company();
  const limits = [{ code: "L", basis: "uses", amount: "5", enforcement: "hard" }];
  const either = [is(1, CHANNEL, "DIRECT"), is(2, "CUSTOMER.COUNTRY", "Peru")];
  change(caller, "PACKING", { limits, qualifiers: either });

  const file = (await exported(caller, "modifiers")).replace("Lump sum,2.5,", "Lump sum,3,");
  expect((await countsOf(put(caller, file))).changed).toBe(1);
  expect(stored(caller, "PACKING")).toMatchObject({ value: "3", limits, qualifiers: either });

  await countsOf(put(caller, "Modifier,Customer PO", "PACKING,X1"));
  expect(stored(caller, "PACKING").qualifiers).toEqual([
    is(-1, "ORDER.PO_NUMBER", "X1"),
    ...either,
  ]);

  expect(await refusalsOf(put(caller, "Modifier,Sales Channel", "PACKING,Retail"))).toEqual([
    expect.stringContaining("that a cell cannot show"),
  ]);
});

test("percentages that look like fractions are noticed", async () => {
  const { notices } = await put(await company(), "Modifier,Value", "LANTERN10,0.15", "TRADE,4");
  expect(notices).toEqual([expect.stringContaining("0.15 is read as 0.15%")]);
});

test("a modifier that loses a product says so, and one with a refused row is left out whole", async () => {
  const caller = await company();
  const file = "Modifier,Product\nTRADE,0410-A\nLANTERN10,0410-B\nTRADE,NOPE";
  const { entries } = await importText(caller, file, { as: "modifiers", skipRefused: true });

  expect(entries.refused.map(({ rows }) => rows)).toEqual([[2, 4]]);
  expect(entries.changed).toMatchObject([
    { loses: ["Product"], remark: "Takes away 1 product: 0410-A." },
  ]);
  expect(["TRADE", "LANTERN10"].map((code) => stored(caller, code).product.value)).toEqual([
    "0733",
    "0410-B",
  ]);
});

test("replacing removes modifiers only from the lists in the file", async () => {
  const caller = await company();
  const options = { as: "modifiers", replace: true };

  expect(await countsOf(importText(caller, "Modifier\nTRADE", options))).toEqual({
    unchanged: 1,
    removed: 2,
  });
});

test.each([
  ["Modifier,Value\nNEW,5", "To add it, name its Modifier List"],
  ["List,Modifier\nOutdoor Offers,NEW", "Enter the value."],
  ["Modifier,Type\nTRADE,Seasonal", "Write one of: Discount, Surcharge"],
  ["Modifier,Min Qty,Max Qty\nTRADE,9,3", "The range ends before it starts."],
  ["Modifier,Ship To Country\nTRADE,Peru; Chile", "Only one qualifier of a modifier"],
  ["Modifier,Product Attribute\nTRADE,Item Category", "give the modifier’s new products too."],
])("refuses %j on its row", async (file, text) => {
  const [refusal, ...others] = await refusalsOf(put(await company(), file));

  expect(others).toEqual([]);
  expect(refusal).toMatch(/^row 2: /);
  expect(refusal).toContain(text);
});

test("a code that two lists have needs its list", async () => {
  const caller = await company();
  await countsOf(put(caller, "List,Modifier,Value", "Winter,TRADE,5"));

  expect(await refusalsOf(put(caller, "Modifier,Value", "TRADE,6"))).toEqual([
    expect.stringContaining("Say which under Modifier List."),
  ]);
});

test("offers without a list are asked for one, and an offer that gets no product is named", async () => {
  const caller = await company();
  const offers = "Offer ID,Description,Discount\n7,Spring,5\n8,Over Sixty,20";

  expect((await put(caller, offers)).table.missing).toEqual(["Modifier List"]);
  await countsOf(
    importText(caller, offers, { as: "modifiers", set: { "Modifier List": "Offers" } }),
  );

  expect((await put(caller, "Offer ID,Product ID", "7,0733")).notices).toEqual([
    'Not in this file, and so still for all products: "Over Sixty".',
  ]);
});
