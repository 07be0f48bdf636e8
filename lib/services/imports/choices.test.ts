import { expect, test } from "vitest";
import { newCaller } from "@/lib/testing/app";
import { countsOf, exported, importSample, importText, refusalsOf } from "@/lib/testing/files";
import type { Caller } from "../core/service";
import { recordStore } from "../data/records/stored-records";
import { loadDraft } from "../setup/load-draft";

const as = "CUSTOMER";
const record = ({ db }: Caller, key: string, object = as) => recordStore(db).find(object, key);

test("a required column that the file lacks can have one value for all rows", async () => {
  const caller = await newCaller();
  const file = "Item,Warehouse,Quantity,Reference\n0410-A,North Depot,7,COUNT-1\n";
  const options = { as: "supply-demand" };

  await importSample(caller, "items.csv");
  await importSample(caller, "warehouses.csv");
  expect((await importText(caller, file, options)).table?.missing).toEqual(["Type"]);
  await countsOf(importText(caller, file, { ...options, set: { type: "Supply" } }));
  expect(await exported(caller, "supply-demand")).toContain("Supply,7,,COUNT-1");

  expect(await refusalsOf(importText(caller, file, { ...options, set: { Tipe: "S" } }))).toEqual([
    expect.stringContaining('No column "Tipe" is imported. Choose from: Item, Warehouse, Type'),
  ]);
});

test("a code stands for what it is said to, and * for all that is not a number", async () => {
  const caller = await newCaller();
  const file = "Key,Name,Terms,Units This Year\nA,Ash,N,#N/A\nB,Box,,See note 4\nC,Cob,N,12\n";
  const options = { as, columns: { Terms: "Payment Terms" } };

  const { table } = await importText(caller, file, options);
  expect(table?.matches.map(({ refused }) => refused).slice(2)).toEqual([
    ["N"],
    ["See note 4", "#N/A"],
  ]);

  const values = { Terms: { N: "Net 30", "": "Net 30" }, "Units This Year": { "*": "" } };
  await countsOf(importText(caller, file, { ...options, values }));

  expect(record(caller, "A")?.fields).toEqual({ PAYMENT_TERMS: "NET_30" });
  expect(record(caller, "B")?.fields).toEqual({ PAYMENT_TERMS: "NET_30" });
  expect(record(caller, "C")?.fields.UNITS_THIS_YEAR).toBe(12);
});

test("fractions become percents exactly, with either decimal mark", async () => {
  const caller = await newCaller();
  const file = "Key;Name;Share\nA;Ash;0,07\nB;Box;0,01125\n";
  const options = { as, newFields: { Share: {} } };

  expect(
    await refusalsOf(
      importText(caller, file, { ...options, percent: ["Active"], set: { Active: "Y" } }),
    ),
  ).toHaveLength(1);
  await countsOf(importText(caller, file, { ...options, percent: ["Share"] }));
  expect(["A", "B"].map((key) => record(caller, key)?.fields.SHARE)).toEqual([7, 1.125]);
});

test("NULL is empty unless it is kept, a key or a name, and an export keeps it", async () => {
  const caller = await newCaller();
  const file = "Key,Name,Phone\nNULL,NULL,NULL\nB,Box,(null)\nC,Cob,\\N\n";

  expect((await importText(caller, file, { as })).notices).toEqual([
    'NULL, (null) and \\N are read as empty, in "Phone".',
  ]);
  expect(record(caller, "NULL")).toMatchObject({ name: "NULL" });
  expect(["NULL", "B", "C"].map((key) => record(caller, key)?.fields)).toEqual([{}, {}, {}]);

  expect(await countsOf(importText(caller, file, { as, keepNull: true }))).toEqual({ changed: 3 });
  expect(record(caller, "C")?.fields).toEqual({ PHONE: "\\N" });

  const again = await countsOf(importText(caller, await exported(caller, as), { as }));
  expect(Object.keys(again)).toEqual(["unchanged"]);
});

test("missing records are counted, made on request, and filled in later", async () => {
  const caller = await newCaller();
  const file = "Key,Payment Terms,Sales Channel\nA,T9,K1\nB,t9,K2\n";

  expect((await importText(caller, file, { as })).missingRecords).toEqual(
    expect.arrayContaining([
      { name: "Payment Terms", count: 1 },
      { name: "Sales Channel", count: 2 },
    ]),
  );
  expect(record(caller, "K1", "SALES_CHANNEL")).toBeUndefined();

  expect(await countsOf(importText(caller, file, { as, createRecords: true }))).toEqual({
    added: 2,
    also: 3,
  });
  expect(record(caller, "B")).toMatchObject({ name: "B", fields: { PAYMENT_TERMS: "T9" } });

  await countsOf(importText(caller, "Key,Name\nK1,Kiosks\n", { as: "SALES_CHANNEL" }));
  expect(record(caller, "K1", "SALES_CHANNEL")?.name).toBe("Kiosks");

  expect(
    await refusalsOf(importText(caller, "Key,Price List\nA,Nope\n", { as, createRecords: true })),
  ).toEqual([expect.stringContaining("It is set up under Pricing")]);
});

test("a row that is left out makes no record, and takes along the rows of its order", async () => {
  const caller = await newCaller();
  const file = "Order Number,Item,Quantity\nX1,NEW-1,1\nX2,NEW-2,2\nX1,NEW-3,many\n";
  const options = { as: "past-orders", createRecords: true, skipRefused: true };
  const report = await importText(caller, file, options);

  expect(report).toMatchObject({ committed: true, counts: { added: 1 } });
  expect(report.entries.refused).toMatchObject([
    { rows: [2, 4], text: expect.stringContaining("Row 4 stops all of Order X1.") },
  ]);
  expect([1, 2, 3].map((n) => record(caller, `NEW-${n}`, "ITEM")?.key)).toEqual([
    undefined,
    "NEW-2",
    undefined,
  ]);
});

test("a price break that is left out takes along the other breaks of its line", async () => {
  const file =
    "Price List,Currency,Product,Price,Min Qty\nQ,USD,AS54999,10,1\nQ,USD,AS54999,low,11\n";
  const report = await importText(await newCaller(), file, {
    as: "price-lines",
    skipRefused: true,
  });

  expect(report.counts).toMatchObject({ added: 0, refused: 2 });
  expect(report.entries.refused[1]).toMatchObject({
    rows: [2],
    text: "It belongs with row 3, which is refused.",
  });
});

test.each(["csv", "xlsx"] as const)(
  "all refused rows come as %s, to import again",
  async (refusedAs) => {
    const caller = await newCaller();
    const rows = Array.from(
      { length: 300 },
      (_, n) => `K${n};"Ash; ${n}";${n < 250 ? "T9" : ""}\n`,
    );
    const file = `Key;Name;Payment Terms\n${rows.join("")}`;

    const report = await importText(caller, file, { as, skipRefused: true, refusedAs });
    const refused = Buffer.from(report.refusedFile ?? "", "base64");
    expect(report.counts).toMatchObject({ added: 50, refused: 250 });

    if (refusedAs === "csv")
      expect(refused.toString()).toContain(
        'Why it was refused\nK0;"Ash; 0";T9;"column Payment Terms',
      );

    await importText(caller, "Key,Name\nT9,Nine days\n", { as: "PAYMENT_TERMS" });
    expect(await importText(caller, refused, { as })).toMatchObject({
      counts: { added: 250 },
      notices: [],
    });
    expect(record(caller, "K249")?.name).toBe("Ash; 249");
  },
);

test("replacing removes nothing while rows are left out", async () => {
  const caller = await newCaller();
  const file = (rate: string) =>
    `From,To,Date,Rate\nUSD,EUR,2031-01-01,${rate}\nUSD,EUR,2031-02-01,3\n`;
  const options = { as: "currency-rates", replace: true, skipRefused: true };

  await importText(caller, file("2"), options);
  expect((await importText(caller, file("two"), options)).counts).toMatchObject({
    refused: 1,
    removed: 0,
  });
  expect(await exported(caller, "currency-rates")).toContain("USD,EUR,2031-01-01,2");
});

test("the review counts what changes take away", async () => {
  const caller = await newCaller();
  const prices = (end: string) =>
    `Price List,Currency,Product,Price,End Date\nL,USD,0410-A,5,${end}\n`;

  await importText(caller, "Key,Phone\nA,1\nB,2\nC,\n", { as });
  expect((await importText(caller, "Key,Phone\nA,\nB,\nC,3\n", { as })).losses).toEqual([
    { name: "Phone", count: 2 },
  ]);

  await importSample(caller, "items.csv");
  await importText(caller, prices("2031-01-01"), { as: "price-lines" });
  expect((await importText(caller, prices("NULL"), { as: "price-lines" })).losses).toEqual([
    { name: "End Date", count: 1 },
  ]);
});

const SHOPS = [
  "Key,Name,RegionID,Zip,FloorArea,OpenedOn,HasParking,CurrencyCode",
  "1,Ash,7,01234,80.5,2020-03-01 00:00:00.000,True,USD",
  "2,Box,7,20457,120,NULL,False,EUR",
].join("\n");

const newFields = Object.fromEntries([..."CDEFGH"].map((letter) => [letter, {}]));

test("a file brings its own object and fields, with types by its cells", async () => {
  const caller = await newCaller();
  const options = { newObject: "Shop", newFields, createRecords: true };
  const shop = () => loadDraft(caller).catalog.objects.get("SHOP");

  await countsOf(importText(caller, SHOPS, { ...options, commit: false }));
  await refusalsOf(importText(caller, SHOPS, { ...options, createRecords: false }));
  expect(shop()).toBeUndefined();

  await countsOf(importText(caller, SHOPS, options));
  expect(shop()?.fields.map(({ name, type, object }) => `${name}: ${object ?? type}`)).toEqual([
    "Region: REGION",
    "Zip: text",
    "Floor Area: number",
    "Opened On: date",
    "Has Parking: boolean",
    "Currency: CURRENCY",
  ]);
  expect(record(caller, "1", "SHOP")?.fields).toMatchObject({ REGION: "7", ZIP: "01234" });

  expect(await countsOf(importText(caller, SHOPS, options))).toEqual({ unchanged: 2 });
  expect(await countsOf(importText(caller, SHOPS))).toEqual({ unchanged: 2 });
});

test("a new attribute goes to the line if it differs within an order, and takes an admin", async () => {
  const caller = await newCaller();
  const file = "Order Number,Item,Program,Batch\nX1,0410-A,North,a\nX1,0410-A,North,b\n";
  const options = { as: "past-orders", newFields: { Program: {}, Batch: {} } };
  const analyst = { ...caller, actor: { ...caller.actor, role: "analyst" as const } };

  expect(await refusalsOf(importText(analyst, file, options))).toEqual([
    expect.stringContaining("may not change the dictionary"),
  ]);
  expect((await importText(caller, file, options)).entries.also.map(({ title }) => title)).toEqual([
    "Added the attribute Program to Order Header",
    "Added the attribute Batch to Order Line",
  ]);
});
