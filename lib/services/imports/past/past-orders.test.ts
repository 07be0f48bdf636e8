import { expect, test } from "vitest";
import { pastDocuments } from "@/db/schema/scenarios";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { newCaller } from "@/lib/testing/app";
import { countsOf, exported, importText, refusalsOf } from "@/lib/testing/files";

const HEADERS = "Order Number,Customer,Order Date,Subtotal\n1,HARBOR,2026-11-16,57.5\n";
const LINES = "Order Number,Item,Qty,Unit Price,Discount\n1,AS54999,5,10,5\n1,AS61200,1,10,\n";

const importOrders = (caller, text, options = {}) =>
  importText(caller, text, { as: "past-orders", ...options });

const orderOf = (caller, number = 1) =>
  caller.db
    .select()
    .from(pastDocuments)
    .all()
    .find(({ name }) => name === `Order ${number}`);

const linesOf = (caller) =>
  orderOf(caller).content.lines.map(({ values }) => `${values.LINE_NUMBER} ${values.ITEM}`);

const sheetOf = (name, text) => ({
  name,
  rows: text
    .trim()
    .split("\n")
    .map((row) => row.split(",")),
});

test("headers and lines make one whole order, from two files or two sheets in either order", async () => {
  const sheets = [sheetOf("A", HEADERS), sheetOf("B", LINES)];
  const ways = [
    [HEADERS, LINES],
    [LINES, HEADERS],
    [await writeWorkbook(sheets)],
    [await writeWorkbook(sheets.toReversed())],
  ];

  for (const files of ways) {
    const caller = await newCaller();
    for (const file of files) await countsOf(importOrders(caller, file));

    const { header, lines } = orderOf(caller).content;

    expect(header).toEqual({
      values: { ORDER_NUMBER: "1", CUSTOMER: "HARBOR", ORDERED_DATE: "2026-11-16" },
      figures: { total: "57.5" },
    });
    expect(lines.map(({ values, figures }) => [values, figures])).toEqual([
      [
        { LINE_NUMBER: 1, ITEM: "AS54999", QUANTITY: 5 },
        { unitPrice: "10", discount: "5" },
      ],
      [{ LINE_NUMBER: 2, ITEM: "AS61200", QUANTITY: 1 }, { unitPrice: "10" }],
    ]);

    for (const file of files)
      expect(await countsOf(importOrders(caller, file))).toEqual({ unchanged: 1 });
  }
});

test("a sheet that is chosen is read alone", async () => {
  const caller = await newCaller();
  const file = await writeWorkbook([sheetOf("A", HEADERS), sheetOf("B", LINES)]);

  await countsOf(importOrders(caller, file, { sheet: "A" }));
  expect(linesOf(caller)).toEqual([]);
});

test("an order's lines may be split over files, and each file may come again", async () => {
  const caller = await newCaller();
  const parts = [
    "Order,Customer,Line Number,Item\n1,,30,AS54999\n",
    "Order,Customer,Line Number,Item\n1,HARBOR,10,AS54999\n1,,20,AS61200\n",
  ];

  for (const part of parts) await countsOf(importOrders(caller, part));
  for (const part of parts)
    expect(await countsOf(importOrders(caller, part))).toEqual({ unchanged: 1 });

  expect(linesOf(caller)).toEqual(["10 AS54999", "20 AS61200", "30 AS54999"]);
  expect(orderOf(caller).content.header.values.CUSTOMER).toBe("HARBOR");
});

test("without line numbers, other items continue an order and the same item corrects it", async () => {
  const caller = await newCaller();
  await countsOf(importOrders(caller, LINES));

  const continued = await importOrders(caller, "Order,Item\n1,DS27040\n");
  expect(continued.notices).toEqual([expect.stringContaining("adds its lines")]);
  expect(linesOf(caller)).toEqual(["1 AS54999", "2 AS61200", "3 DS27040"]);

  const corrected = await importOrders(caller, "Order,Item,Quantity\n1,AS61200,7\n");
  expect(corrected.notices).toEqual([expect.stringContaining("takes away 1 stored line")]);
  expect(corrected.entries.changed).toMatchObject([{ text: "3 lines → 2 lines" }]);
  expect(linesOf(caller)).toEqual(["2 AS61200", "3 DS27040"]);
  expect(orderOf(caller).content.lines[0]).toMatchObject({
    values: { QUANTITY: 7 },
    figures: { unitPrice: "10" },
  });

  await countsOf(importOrders(caller, "Order,Item\n1,KT10100\n", { replace: true }));
  expect(linesOf(caller)).toEqual(["1 KT10100"]);
  expect(
    caller.db
      .select()
      .from(pastDocuments)
      .all()
      .filter(({ type }) => type === "ORDER"),
  ).toHaveLength(1);
});

test("where an order's rows disagree, a line keeps what it can, and the rest is reported", async () => {
  const caller = await newCaller();
  const report = await importOrders(
    caller,
    "Order,Order Date,FOB,Item\n1,2026-11-16,ORIGIN,AS54999\n1,2026-11-17,PORT,AS61200\n",
  );
  const { header, lines } = orderOf(caller).content;

  expect(header.values).toMatchObject({ ORDERED_DATE: "2026-11-16", FOB: "ORIGIN" });
  expect(lines.map(({ values }) => values.FOB)).toEqual(["ORIGIN", "PORT"]);
  expect(report.notices).toEqual([expect.stringContaining("1 order disagree on Date Ordered.")]);
  expect(report.entries.skipped).toEqual([
    {
      rows: [3],
      title: "Order 1",
      text: "Date Ordered is 17 Nov 2026 here, but 16 Nov 2026 in an earlier row, which is kept.",
    },
  ]);
});

test("a refusal names all rows of its order", async () => {
  const caller = await newCaller();
  const file = "Order,Item,Discount\n1,AS54999,\n2,AS54999,\n1,AS61200,120\n1,DS27040,\n";

  expect(await refusalsOf(importOrders(caller, file))).toEqual([
    expect.stringMatching(
      /^rows 2, 4, 5: column Discount.*at most 100\. Row 4 stops all of Order 1\.$/,
    ),
  ]);
});

test("discounts that look like fractions are pointed out", async () => {
  const { notices } = await importOrders(
    await newCaller(),
    "Order,Item,Discount\n1,AS54999,0.15\n",
  );
  expect(notices).toEqual([expect.stringContaining("If 0.15 is a fraction")]);
});

test.each(["csv", "xlsx"])("an export as %s comes back without a change", async (format) => {
  const [caller, other] = [await newCaller(), await newCaller()];
  const entered = "Order,Customer PO,Line FOB,Unit Price\n2,=1+1,PORT,1.234\n3,,,\n";

  for (const file of [HEADERS, LINES]) await countsOf(importOrders(caller, file));
  await countsOf(importOrders(caller, entered, { enteredOnly: true }));

  for (const as of ["past-orders", "past-quotes"]) {
    const file = await exported(caller, as, format);
    const counts = await countsOf(importText(caller, file, { replace: true }));

    expect(Object.keys(counts)).toEqual(["unchanged"]);
    await countsOf(importText(other, file, { as }));
  }

  for (const number of [1, 2, 3])
    expect(orderOf(other, number).content).toEqual(orderOf(caller, number).content);
  expect([1, 2].map((number) => orderOf(other, number).enteredOnly)).toEqual([false, true]);
});
