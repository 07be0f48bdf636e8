import { expect, test } from "vitest";
import { records } from "@/db/schema/data";
import { bookings, capacityLoads, movements, stockedItems } from "@/db/schema/inventory";
import { priceLines } from "@/db/schema/price-lines";
import { pastDocuments, scenarios } from "@/db/schema/scenarios";
import { emptyCaller, newCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importText, orderValues } from "@/lib/testing/files";
import { getFindings } from "../../changes/checks/findings";
import { generateRelease } from "../../changes/releases/generate-release";
import { countRows } from "../../core/paging";
import { saveLookupTable } from "../../defaulting/lookup-tables";
import { getRulesScreen } from "../../defaulting/rules/queries";
import { saveRule } from "../../defaulting/rules/save-rule";
import { runPreview } from "../../evaluation/preview/run-preview";
import { differences } from "../../setup/differences";
import { keyOf } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { recordLookup } from "../../setup/record-lookup";
import { ownershipOf } from "../../setup/revise-draft";
import { getStatus } from "../../setup/status";
import { hasSample, removeSample } from "./remove-sample";

const sampleKeys = (caller) =>
  [...loadDraft(caller).items].flatMap(([key, item]) => (ownershipOf(item).sample ? key : []));
const rowCounts = ({ db }) =>
  [
    records,
    movements,
    bookings,
    capacityLoads,
    stockedItems,
    scenarios,
    pastDocuments,
    priceLines,
  ].map((table) => countRows(db, table));

test("removing the sample leaves what an empty start has, live and without findings", async () => {
  const [caller, empty] = [await newCaller(), await emptyCaller()];

  expect(valueOf(removeSample(caller, {})).kept).toEqual([]);

  expect(await exported(caller, "setup")).toBe(await exported(empty, "setup"));
  expect(rowCounts(caller)).toEqual(rowCounts(empty));
  expect([hasSample(caller), hasSample(empty), sampleKeys(caller)]).toEqual([false, false, []]);
  expect(getStatus(caller)).toMatchObject({ release: 2, changesNotLive: 0 });
  expect(getFindings(caller).filter(({ severity }) => severity !== "note")).toEqual([]);

  const { header } = valueOf(runPreview(caller, { start: { blank: "ORDER" }, setup: "live" }));
  expect(header.fields.flatMap(({ messages }) => messages ?? [])).toEqual([]);
});

test("what is the company's own stays with all that it uses, and its draft stays a draft", async () => {
  const caller = await newCaller();
  valueOf(
    saveRule(
      caller,
      newRule("FOB", [{ type: "constant", value: "PORT" }], { condition: "STANDARD_ORDER" }),
    ),
  );
  await countsOf(
    importText(caller, "Key,Name,Class\nOWN,Our Own,Government\n", { as: "CUSTOMER" }),
  );
  await countsOf(
    importText(caller, "Item,Warehouse,Type,Quantity,Reference\nAS54999,M1,Supply,7,Ours\n"),
  );

  const { kept } = valueOf(removeSample(caller, {}));
  const lookup = recordLookup(caller.db);

  expect(kept).toContain("the condition Order Header › Standard Order");
  expect(
    [
      lookup("CUSTOMER", "OWN"),
      lookup("CUSTOMER_CLASS", "GOVERNMENT"),
      lookup("ITEM", "AS54999"),
    ].every(Boolean),
  ).toBe(true);
  expect(lookup("CUSTOMER", "HARBOR")).toBeUndefined();
  expect(caller.db.select().from(movements).all()).toMatchObject([{ reference: "Ours" }]);
  expect(differences(caller).map(({ item }) => item.kind)).toEqual(["rule"]);
  expect(hasSample(caller)).toBe(false);
});

test("own rules keep the records that they name, and own records and prices keep their price lists", async () => {
  const caller = await newCaller();
  const rows = [{ keys: ["OXBOW"], value: "EXPRESS" }];

  valueOf(
    saveLookupTable(caller, {
      name: "T",
      entity: "HEADER",
      keys: ["CUSTOMER"],
      type: "reference",
      object: "SHIPPING_METHOD",
      rows,
    }),
  );
  await countsOf(importText(caller, "Key,Name\nOURS,Our Item\n", { as: "ITEM" }));
  await countsOf(importText(caller, "Item,Price\nOURS,5\n", { as: "price-lines:CORPORATE" }));
  valueOf(removeSample(caller, {}));

  expect(recordLookup(caller.db)("CUSTOMER", "OXBOW").PRICE_LIST).toBe("CLEARANCE");
  expect([...loadLive(caller).pricing.book.priceLists.keys()]).toEqual(
    expect.arrayContaining(["CLEARANCE", "CORPORATE"]),
  );
  expect(await exported(caller, "price-lines")).toContain("OURS,,5");
});

test("what only the live release uses stays", async () => {
  const caller = await newCaller();
  const warehouse = (value) => [{ type: "constant", value }];

  valueOf(saveRule(caller, newRule("WAREHOUSE", warehouse("M2"))));
  valueOf(generateRelease(caller, { override: "A test" }));

  const { rules } = getRulesScreen(caller, { entity: "HEADER", attribute: "WAREHOUSE" });
  valueOf(saveRule(caller, { ...rules.find(({ seeded }) => !seeded), sources: warehouse("M1") }));
  valueOf(removeSample(caller, {}));

  expect(orderValues(caller, {}, "live").WAREHOUSE).toBe("M2");
});

test("a modifier that was added to a sample list keeps the list", async () => {
  const caller = await newCaller();
  const setup = JSON.parse(await exported(caller, "setup"));
  const { code, lines } = setup.pricing.modifierLists[0];

  lines.push({ ...lines[0], code: "MINE", name: "Mine" });
  await countsOf(importText(caller, JSON.stringify(setup)));

  expect(valueOf(removeSample(caller, {})).kept).toContain("the modifier list Customer Discounts");
  expect(loadDraft(caller).items.has(keyOf("modifier", code, "MINE"))).toBe(true);
});

test("own prices, unit factors and past orders keep their records", async () => {
  const caller = await newCaller();

  for (const [as, text] of Object.entries({
    "price-lines": "Price List,Currency,Product,Price\nMine,USD,AS54999,100",
    "unit-factors": "From,To,Factor,Item\nBox,Each,7,CM20064",
    "past-orders": "Order Number,Customer,Item,Quantity\nX1,OXBOW,DS27040,1",
  }))
    await countsOf(importText(caller, text, { as }));
  valueOf(removeSample(caller, {}));

  const lookup = recordLookup(caller.db);
  expect(["AS54999", "CM20064", "DS27040"].filter((key) => !lookup("ITEM", key))).toEqual([]);
  expect(["OXBOW", "QUILLON"].filter((key) => lookup("CUSTOMER", key))).toEqual(["OXBOW"]);
});
