import { expect, test } from "vitest";
import { constant } from "@/lib/engine/testing/orders";
import { emptyCaller, newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { saveCondition } from "../../defaulting/conditions";
import { saveRule } from "../../defaulting/rules/save-rule";
import { runPreview } from "../../evaluation/preview/run-preview";
import { listSamples } from "../../evaluation/preview/samples";
import { savePriceLine } from "../../pricing/price-lines/revise-line";
import { searchPriceLines } from "../../pricing/price-lines/search-lines";
import { getModifiersScreen, getPriceListsScreen } from "../../pricing/setup/queries";
import { saveModifier, savePriceList } from "../../pricing/setup/save-lists";
import { getPromisingSetupScreen } from "../../promising/setup/queries";
import { savePromisingItem } from "../../promising/setup/save-item";
import { getStatus } from "../../setup/status";
import { compareOne, replayBatch } from "./replay-documents";

const HARBOR_ORDER = 5;

function harborDifferences(caller) {
  const { rows } = valueOf(compareOne(caller, { ...getStatus(caller), position: HARBOR_ORDER }));
  return rows
    .filter(({ differs, part }) => differs && ["", "Line 1"].includes(part))
    .map(({ part, name, cause }) => [part, name, cause?.title]);
}

test("a replay finds just the documents that a rule reaches, and writes nothing", async () => {
  const caller = await newCaller();
  const tests = [{ attribute: "CUSTOMER", operator: "=", value: "THACKERAY" }];
  const { code } = valueOf(saveCondition(caller, { entity: "HEADER", name: "Juno", tests }));
  valueOf(saveRule(caller, newRule("SALES_CHANNEL", [constant("PARTNER")], { condition: code })));

  const writes = () => caller.db.$client.prepare("select total_changes()").pluck().get();
  const [before, status, documents] = [writes(), getStatus(caller), []];

  for (let total = 1; documents.length < total;) {
    const batch = valueOf(replayBatch(caller, { ...status, position: documents.length }));
    documents.push(...batch.documents);
    total = batch.total;
  }

  const changed = documents.filter(({ differences }) => differences.length > 0);
  const juno = documents.filter(({ name }) => /^Order .*Thackeray|needed later/.test(name));

  expect([documents.length, juno.length > 5, writes()]).toEqual([314, true, before]);
  expect(changed).toEqual(juno);
  expect(changed[0].differences).toMatchObject([
    {
      name: "Sales Channel",
      cause: { title: "The rule Order Header › Sales Channel, Precedence 5, Juno" },
    },
  ]);

  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));
  expect(refusal(replayBatch(caller, { ...status, position: 0 }))).toEqual(["CONFLICT"]);
});

test("a price and a date are put down to the modifier and the lane that changed", async () => {
  const caller = await newCaller();
  const modifier = getModifiersScreen(caller, {
    selected: "CUSTOMER_DISCOUNTS",
  }).modifiers.rows.find(({ code }) => code === "DISTRIBUTOR");
  const [lane] = getPromisingSetupScreen(caller, { view: "lane", search: "Norfolk" }).rows.rows;

  valueOf(saveModifier(caller, { ...modifier, list: "CUSTOMER_DISCOUNTS", value: "6" }));
  valueOf(savePromisingItem(caller, { ...lane, kind: "lane", value: { ...lane.value, days: 12 } }));

  expect(harborDifferences(caller)).toEqual([
    ["Line 1", "Selling Price", "The modifier Customer Discounts › Distributor discount"],
    ["Line 1", "Promised Arrival Date", `The lane ${lane.title}`],
    ["", "Total", undefined],
  ]);
});

test("a price list is not blamed for a price that moved because another list was chosen", async () => {
  const caller = await newCaller();
  const [laptop] = valueOf(searchPriceLines(caller, { list: "CORPORATE", search: "AS61200" })).rows;

  valueOf(
    savePriceLine(caller, {
      list: "CORPORATE",
      id: laptop.id,
      version: laptop.version,
      ...laptop.line,
      price: "1500",
    }),
  );
  valueOf(saveRule(caller, newRule("PRICE_LIST", [constant("CORPORATE")])));

  expect(harborDifferences(caller)).toContainEqual(["Line 1", "Selling Price", undefined]);
});

test("a price with more decimals, all of them zeros, is no change", async () => {
  const caller = await newCaller();
  const list = getPriceListsScreen(caller).priceLists.find(({ code }) => code === "WHOLESALE");
  valueOf(savePriceList(caller, { ...list, decimals: 4 }));

  const { rows } = valueOf(compareOne(caller, { ...getStatus(caller), position: HARBOR_ORDER }));
  const price = rows.find(({ part, name }) => part === "Line 1" && name === "Selling Price");
  const { id } = listSamples(caller.db).find(({ name }) => name === "Harbor Tools order");
  const { lines } = valueOf(runPreview(caller, { start: { sample: id } }));

  expect(price).toMatchObject({ draft: `${price.live}00`, differs: false });
  expect(lines[0].price).toMatchObject({ sellingPrice: price.draft, otherwise: undefined });
});

test("a line's first price is no change of freight, and is not put down to a discount of 0", async () => {
  const caller = await emptyCaller();
  const bring = (as, text) => countsOf(importText(caller, text, { as }));

  await bring("ITEM", "Key,Name\nMUG,Mug");
  await bring("price-lines", "Price List,Currency,Product,Price\nShop,USD,MUG,4");
  await bring("modifiers", "Modifier List,Modifier,Name,Value\nOffers,1,No discount,0");
  await bring("past-orders", "Order Number,Item,Quantity\n1,MUG,2");
  valueOf(saveRule(caller, newRule("PRICE_LIST", [constant("SHOP")])));

  const position = listSamples(caller.db).length;
  const { rows } = valueOf(compareOne(caller, { ...getStatus(caller), position }));

  expect(rows.find(({ name }) => name === "Freight").differs).toBe(false);
  expect(rows.find(({ name }) => name === "Selling Price")).toMatchObject({
    draft: "4.00",
    cause: undefined,
  });
});
