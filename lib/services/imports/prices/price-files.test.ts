import { describe, expect, test } from "vitest";
import { emptyCaller, newCaller } from "@/lib/testing/app";
import { countsOf, exported, importText, refusalsOf } from "@/lib/testing/files";
import { storedInventory } from "../../data/inventory/stored-inventory";
import { loadDraft } from "../../setup/load-draft";
import { storedLinesOf } from "../merge-lines";

async function company() {
  const caller = await emptyCaller();

  await countsOf(
    importText(caller, "Key,Name,Unit of Measure\nMUG,Mug,EA\nPOT,Pot,EA", { as: "ITEM" }),
  );
  await countsOf(importText(caller, "Key,Name\nQUAY,Quay", { as: "WAREHOUSE" }));
  return caller;
}

const importPrices = (caller, headings, ...rows) =>
  importText(
    caller,
    [`Price List,Currency,Product,Price${headings}`, ...rows.map((row) => `Shop,USD,${row}`)].join(
      "\n",
    ),
    { as: "price-lines" },
  );

const linesOf = (caller) =>
  storedLinesOf(caller.db, ["SHOP"]).sort((a, b) =>
    (a.startDate ?? "").localeCompare(b.startDate ?? ""),
  );

describe("price breaks", () => {
  test.each([
    ["counted", ["MUG,10,1,10", "MUG,9,11,"]],
    ["adjoining", ["MUG,10,0,10", "MUG,9,10,"]],
    ["without ends, and out of order", ["MUG,9,11,", "MUG,10,1,"]],
    ["with a base price", ["MUG,10,,", "MUG,9,11,"]],
  ])("%s make one line", async (_, rows) => {
    const caller = await company();
    await countsOf(importPrices(caller, ",Min Qty,Max Qty", ...rows));

    expect(linesOf(caller).map(({ price, breaks }) => [price, breaks])).toEqual([
      [
        undefined,
        {
          type: "point",
          tiers: [
            { from: 0, to: 10, value: "10" },
            { from: 10, value: "9" },
          ],
        },
      ],
    ]);
  });

  test("a minimum of 1 alone is a plain price, and takes the place of breaks", async () => {
    const caller = await company();
    await countsOf(importPrices(caller, ",Min Qty", "MUG,10,1", "MUG,9,11"));

    expect(await countsOf(importPrices(caller, ",Min Qty", "MUG,8,1"))).toEqual({ changed: 1 });
    expect(linesOf(caller).map(({ price, breaks }) => [price, breaks])).toEqual([["8", undefined]]);
  });

  test("a tier that is there twice, or ends before it starts, is refused", async () => {
    const rows = ["MUG,10,1,10", "MUG,9,1,20", "POT,5,8,3"];

    expect(await refusalsOf(importPrices(await company(), ",Min Qty,Max Qty", ...rows))).toEqual([
      expect.stringMatching(/row 3.*Row 2 has this already/),
      expect.stringMatching(/row 4.*at least the Min Quantity/),
    ]);
  });

  test("are exported, and come back unchanged", async () => {
    const caller = await newCaller();
    const file = await exported(caller, "price-lines");

    expect(file).toMatch(/,Point\r?\n[^]*,Range\r?\n|,Range\r?\n[^]*,Point\r?\n/);
    expect(Object.keys(await countsOf(importText(caller, file, { replace: true })))).toEqual([
      "unchanged",
    ]);
  });
});

describe("a price history", () => {
  const datesOf = (caller) => linesOf(caller).map(({ startDate, endDate }) => [startDate, endDate]);

  test("ends each price the day before the next, also the one from an earlier file", async () => {
    const caller = await company();
    const rows = ["MUG,12,2026-01-01,", "MUG,10,2025-01-01,"];

    await countsOf(importPrices(caller, ",Start Date,End Date", ...rows));
    expect(await countsOf(importPrices(caller, ",Start Date,End Date", ...rows))).toEqual({
      unchanged: 2,
    });
    expect(await countsOf(importPrices(caller, ",Start Date", "MUG,13,2027-03-01"))).toEqual({
      added: 1,
      changed: 1,
    });

    expect(datesOf(caller)).toEqual([
      ["2025-01-01", "2025-12-31"],
      ["2026-01-01", "2027-02-28"],
      ["2027-03-01", undefined],
    ]);
  });

  test("leaves the standing price open under a price for a season", async () => {
    const caller = await company();
    await countsOf(
      importPrices(
        caller,
        ",Start Date,End Date",
        "MUG,10,2025-01-01,",
        "MUG,8,2026-06-01,2026-06-30",
      ),
    );

    expect(datesOf(caller)[0]).toEqual(["2025-01-01", undefined]);
  });
});

test("a new list has the decimals of its prices, and an old one says that it rounds", async () => {
  const caller = await company();

  await countsOf(importPrices(caller, "", "MUG,699.0982", "POT,5.100000"));
  expect(loadDraft(caller).setup.pricing.priceLists).toMatchObject([{ decimals: 4 }]);

  expect((await importPrices(caller, "", "MUG,1.23456")).notices).toEqual([
    expect.stringContaining("5 decimals, and Shop rounds to 4"),
  ]);
});

test("a stock of zero is none on hand, and removes what was", async () => {
  const caller = await company();
  const stock = (mugs) =>
    importText(caller, `Item,Warehouse,Type,Quantity\nMUG,QUAY,Supply,${mugs}\nPOT,QUAY,Supply,0`);

  await countsOf(stock(5));
  expect(await countsOf(stock(0))).toEqual({ removed: 1, unchanged: 1 });
  expect(storedInventory(caller.db).supply("MUG", "QUAY")).toEqual([]);
  expect(await refusalsOf(stock(-1))).toEqual([expect.stringContaining("0 or more")]);
});

test("a rate of 1 from a currency to itself is left out, and any other is refused", async () => {
  const caller = await company();
  const rates = (own) =>
    importText(caller, `From,To,Date,Rate\nUSD,USD,2027-01-04,${own}\nUSD,EUR,2027-01-04,0.9`);

  expect(await refusalsOf(rates(2))).toHaveLength(1);
  expect(await countsOf(rates("1.00"))).toEqual({ added: 1, skipped: 1 });
});
