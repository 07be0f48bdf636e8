import { expect, test } from "vitest";
import { emptyCaller, newCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { generateRelease } from "../changes/releases/generate-release";
import { saveRule } from "../defaulting/rules/save-rule";
import { getHomeScreen } from "./home";

test("the sample company has no checklist", async () => {
  expect(getHomeScreen(await newCaller()).checklist).toBeUndefined();
});

test("the checklist tells what is in and what is missing, and goes when all is live", async () => {
  const caller = await emptyCaller();
  const checklist = () => getHomeScreen(caller).checklist;
  const bring = (as, text) => countsOf(importText(caller, text, { as }));

  expect(checklist()).toMatchObject({ customers: 0, prices: 0, hasPriceListRule: false });

  await bring("CUSTOMER", "Key,Name\nFERN,Fern Cafe");
  await bring("ITEM", "Key,Name\nMUG,Mug\nPOT,Pot");
  await bring("price-lines", "Price List,Currency,Product,Price\nShop,USD,MUG,4");
  await bring("past-orders", "Order Number,Customer,Item,Quantity\n1,FERN,MUG,2");
  valueOf(saveRule(caller, newRule("PRICE_LIST", [{ type: "constant", value: "SHOP" }])));

  expect(checklist()).toMatchObject({
    customers: 1,
    items: 2,
    itemsWithoutPrice: 1,
    pastDocuments: 1,
    hasPriceListRule: true,
    hasLivePrices: false,
    hasWarehouseSettings: false,
    makesAnything: false,
  });

  valueOf(generateRelease(caller, {}));
  expect(checklist()).toBeUndefined();
});
