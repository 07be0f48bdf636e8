import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pastDocuments } from "@/db/schema/scenarios";
import { emptyCaller, newCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importSample, importText, refusalsOf } from "@/lib/testing/files";
import { replayBatch } from "../changes/impact/replay-documents";
import { generateRelease } from "../changes/releases/generate-release";
import { getChangesScreen } from "../changes/releases/queries";
import { storedInventory } from "../data/inventory/stored-inventory";
import { saveRule } from "../defaulting/rules/save-rule";
import { replayPreview } from "../evaluation/preview/replay";
import { previewSchema } from "../evaluation/preview/request";
import { differences } from "../setup/differences";
import { getStatus } from "../setup/status";
import { exportFile } from "./export-file";
import { listKinds } from "./kinds";

async function stockedCaller() {
  const caller = await emptyCaller();
  for (const name of ["customers", "warehouses", "items"])
    await countsOf(importSample(caller, `${name}.csv`));
  return caller;
}

test.each([
  ["empty", emptyCaller],
  ["sample", newCaller],
])(
  "every sample file goes into the %s company, and changes nothing the second time",
  async (_, start) => {
    const caller = await start();
    const first = ["customers.csv", "warehouses.csv", "items.csv", "setup.json", "suppliers.csv"];
    const classes = "Key,Name\nKEY_ACCOUNTS,Key Accounts\nGENERAL,General Sales";
    await countsOf(importText(caller, classes, { as: "DEMAND_CLASS" }));

    const files = new Set([
      ...first,
      ...readdirSync("public/samples").filter((name) => name !== "first-hour"),
    ]);

    for (const name of files) {
      expect((await countsOf(importSample(caller, name))).added, name).toBeGreaterThan(0);
      expect(
        Object.keys(await countsOf(importSample(caller, name))).filter(
          (each) => each !== "skipped",
        ),
        name,
      ).toEqual(["unchanged"]);
    }

    expect(new Set(listKinds(caller).flatMap(({ sample }) => sample ?? []))).toEqual(files);
  },
);

test("every kind's template is read back with all its columns", async () => {
  const caller = await newCaller();

  for (const { code } of listKinds(caller).filter(({ code }) => code !== "setup")) {
    const { content } = valueOf(await exportFile(caller, { what: code, template: true }));
    const { problem, notices } = await importText(caller, content, { as: code });

    expect([problem, notices], code).toEqual([undefined, []]);
  }
});

describe("price list lines", () => {
  const prices = async (caller) =>
    (await exported(caller, "price-lines")).trim().split("\n").slice(1);

  test("land in the draft, on a list that the file makes, and price once generated", async () => {
    const caller = await stockedCaller();
    expect(await countsOf(importSample(caller, "price-lines.csv"))).toEqual({ added: 4, also: 1 });
    expect(differences(caller).map(({ key, lines }) => [key, lines])).toEqual([
      ["priceList:OUTDOOR_2027", 4],
    ]);

    valueOf(generateRelease(caller, {}));
    const set = (target, attribute, value) => ({ action: "set", target, attribute, value });
    const edits = [
      set({}, "PRICE_LIST", "OUTDOOR_2027"),
      { action: "addLine" },
      set({ line: 0 }, "ITEM", "0410-A"),
    ];
    const request = {
      start: { blank: "ORDER" },
      edits,
      setup: "live",
      context: { today: "2027-08-01" },
    };

    expect(replayPreview(caller, previewSchema.parse(request)).pricing.total).toBe("26.50");
  });

  test("are checked with what the file leaves alone", async () => {
    const caller = await stockedCaller();
    await importText(
      caller,
      "Price List,Currency,Product,Price,Start Date\nT,USD,0733,1,2027-06-01",
    );

    expect(
      await refusalsOf(
        importText(caller, "Price List,Product,Price,End Date\nT,0733,1,2027-01-01"),
      ),
    ).toEqual([expect.stringContaining("The end date is before the start date")]);
  });

  test("go to the list that is named, where only a sign tells two apart", async () => {
    const caller = await stockedCaller();
    const names = ["Dealer +10%", "Dealer -10%", "Tier 1.5", "Tier 15"];
    const rows = names.map((name) => `${name},USD,0733,1\n`).join("");

    expect(
      await countsOf(importText(caller, `Price List,Currency,Product,Price\n${rows}`)),
    ).toEqual({
      added: 4,
      also: 4,
    });
  });

  test("are updated by product, unit and start, and only what differs from live is pending", async () => {
    const caller = await stockedCaller();
    await importSample(caller, "price-lines.csv");
    valueOf(generateRelease(caller, {}));

    const as = "price-lines:OUTDOOR_2027";
    expect(
      await countsOf(importText(caller, "Item,Price\n0410-B,1300\n0733,0.850\n", { as })),
    ).toEqual({ changed: 1, unchanged: 1 });
    expect(await prices(caller)).toContain(
      "Outdoor 2027,USD,Item › Number,0410-B,EA,1300,2026-01-01,,,,,,",
    );
    expect(differences(caller)[0].lines).toBe(1);

    expect(await refusalsOf(importText(caller, "Item,Price\n0410-A,1\n", { as }))).toEqual([
      expect.stringContaining("several lines"),
    ]);
    expect(
      await countsOf(importText(caller, "Item,Price\n0733,0.85\n", { as, replace: true })),
    ).toEqual({ removed: 3, unchanged: 1 });
    expect(await prices(caller)).toHaveLength(1);
  });

  test("with breaks or qualifiers are left alone, even when the rest is replaced", async () => {
    const caller = await newCaller();
    const before = await exported(caller, "setup");

    expect(
      Object.keys(
        await countsOf(
          importText(caller, await exported(caller, "price-lines"), { replace: true }),
        ),
      ),
    ).toEqual(["unchanged"]);
    expect(await exported(caller, "setup")).toBe(before);
  });
});

describe("supply and demand", () => {
  const HEAD = "Item,Warehouse,Type,Quantity,Date,Reference\n";
  const supplyOf = (caller) =>
    storedInventory(caller.db)
      .supply("0410-A", "NORTH")
      .map(({ quantity, date }) => [quantity, date]);

  test("stock their items, and are updated by reference or else by date", async () => {
    const caller = await stockedCaller();
    expect(await countsOf(importSample(caller, "supply-demand.csv"))).toEqual({
      added: 4,
      also: 2,
    });
    expect(storedInventory(caller.db).stocked("0733", "SOUTH").uom).toBe("M");

    const file = `${HEAD}0410-A,NORTH,supply,900,,\n0410-A,NORTH,Supply,600,2027-04-01,Purchase order 8812`;
    expect(await countsOf(importText(caller, file, { replace: true }))).toEqual({
      changed: 2,
      removed: 1,
    });
    expect(supplyOf(caller)).toEqual([
      ["900", null],
      ["600", "2027-04-01"],
    ]);
    expect(storedInventory(caller.db).supply("0733", "SOUTH")).toHaveLength(1);
  });

  test("of one purchase order with several deliveries are told apart by their dates", async () => {
    const caller = await stockedCaller();
    const deliveries = (...rows) =>
      HEAD + rows.map((row) => `0410-A,NORTH,Supply,${row},PO 1`).join("\n");

    await countsOf(importText(caller, deliveries("10,2027-03-01", "20,2027-04-01")));
    await countsOf(importText(caller, deliveries("25,2027-04-01")));
    await countsOf(importText(caller, deliveries("5,2027-05-01")));

    expect(supplyOf(caller)).toEqual([
      ["10", "2027-03-01"],
      ["25", "2027-04-01"],
      ["5", "2027-05-01"],
    ]);
  });

  test("never replace a booking", async () => {
    const caller = await newCaller();
    const booked = () =>
      storedInventory(caller.db)
        .demand("AS54999", "M1")
        .filter(({ identifier }) => identifier);
    const before = booked();

    await countsOf(importText(caller, `${HEAD}AS54999,M1,Supply,5,,`, { replace: true }));
    expect([before.length, booked()]).toEqual([1, before]);
  });

  test("are refused where the form would refuse them", async () => {
    const file = `${HEAD}0733,SOUTH,Demand,5,,\n0733,SOUTH,Supply,-5,,\n0733,SOUTH,Stock,5,,`;

    expect(
      (await refusalsOf(importText(await stockedCaller(), file))).map(
        (line) => line.split(": ")[1],
      ),
    ).toEqual(["column Date", 'column Quantity, "-5"', 'column Type, "Stock"']);
  });
});

test("past orders are put together from their lines, and a change is measured on them", async () => {
  const caller = await stockedCaller();
  expect(await countsOf(importSample(caller, "past-orders.csv"))).toEqual({ added: 2 });

  const { content } = caller.db.select().from(pastDocuments).get();
  expect(content.header.values).toEqual({
    ORDER_NUMBER: "70001",
    CUSTOMER: "00101",
    ORDER_SOURCE: "WEB",
    ORDERED_DATE: "2026-11-16",
  });
  expect(content.lines[1].values).toEqual({
    LINE_NUMBER: 2,
    ITEM: "0733",
    QUANTITY: 150,
    WAREHOUSE: "SOUTH",
  });

  valueOf(saveRule(caller, newRule("FOB", [{ type: "constant", value: "PORT" }])));
  const { documents } = valueOf(replayBatch(caller, { position: 0, ...getStatus(caller) }));
  expect(documents[0]).toMatchObject({ name: "Order 70001", differences: [{ name: "FOB" }] });

  expect(
    await refusalsOf(importText(caller, "Order,Customer\n1,00101\n1,00102", { as: "past-orders" })),
  ).toEqual([expect.stringContaining("An earlier row gives this order another Customer.")]);
});

test("the review of a replaced price list counts what is deleted, and shows that first", async () => {
  const caller = await newCaller();
  const file = "Item,Unit,Price\nAS54999,Each,1\nKB10010,Each,2";
  const counts = await countsOf(
    importText(caller, file, { as: "price-lines:EURO", replace: true }),
  );

  const { added, deleted, first } = getChangesScreen(caller, {}).changes.rows[0].lines;

  expect(deleted).toBeGreaterThan(0);
  expect([added, deleted]).toEqual([counts.added, counts.removed]);
  expect(first.map(({ draft }) => draft === undefined)).toEqual(
    first.map((_, index) => index < deleted),
  );
});

test("a rate keeps all the digits that a spreadsheet gives it, and too many are named as the cause", async () => {
  const caller = await emptyCaller();
  const rate = (text) => importText(caller, `From,To,Date,Rate\nUSD,EUR,2027-01-01,${text}\n`);

  await countsOf(rate("0.925925925925926"));
  expect(await exported(caller, "currency-rates")).toContain("0.925925925925926");
  expect(await refusalsOf(rate(`0.${"3".repeat(21)}`))).toEqual([
    expect.stringContaining("20 decimals"),
  ]);
});
