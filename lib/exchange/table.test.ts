import { expect, test } from "vitest";
import { matchSheet } from "./columns";
import { readCsv } from "./csv";
import { Table } from "./table";

const LAYOUT = {
  name: "Test",
  columns: [
    { code: "key", name: "Key", aliases: ["Code"], required: true },
    { code: "number", name: "Unit Price", type: "number" },
    { code: "date", name: "Start Date", type: "date" },
    { code: "boolean", name: "Active", type: "boolean" },
  ],
};

function tableOf(text, conventions = {}, choices = {}) {
  const { rows, separator } = readCsv(text);
  return new Table(matchSheet({ name: "", rows }, LAYOUT, choices), { separator, ...conventions });
}

function valuesOf(type, cells, conventions?) {
  const heading = LAYOUT.columns.find(({ code }) => code === type).name;
  const table = tableOf(
    [`Key;${heading}`, ...cells.map((cell) => `k;${cell}`)].join("\n"),
    conventions,
  );

  return [...table.rows()].map((row) => row.value(type, type));
}

test.each([
  ["1234.5", 1234.5],
  ["1234,5", 1234.5],
  ["1.234,50", 1234.5],
  ["1,234.50", 1234.5],
  ["1 234,5", 1234.5],
  ["1'234.5", 1234.5],
  ["1,234,567", 1234567],
  ["12,34,567", 1234567],
  ["0,125", 0.125],
  ["€ 12,50", 12.5],
  ["-$5", -5],
  ["5-", -5],
  ["(5.25)", -5.25],
  [".5", 0.5],
  ["1.5E+03", 1500],
])("the number %s is %d", (cell, number) => {
  expect(valuesOf("number", [cell])).toEqual([number]);
});

test.each(["12 apples", "1,2,3", "10%", "1..2", "-", "12345678901234567891", "#N/A"])(
  "%s is no number",
  (cell) => {
    expect(() => valuesOf("number", [cell])).toThrow(`column Unit Price, "${cell}"`);
  },
);

test.each([
  "2027-03-14",
  "2027/3/14",
  "20270314",
  "14/03/2027",
  "3/14/27",
  "14.3.2027",
  "14-MAR-27",
  "14 March 2027",
  "Mar 14, 2027",
  "2027-03-14T09:30:00Z",
  "3/14/2027 9:30 PM",
  "14-MAR-27 12.00.00.000000000 AM",
  "14-MAR-27 11.30.00,000000 PM -08:00",
  "14-MAR-27 11.30.00.000000000 PM AMERICA/NEW_YORK",
  "14.03.2027 23.30.00",
  "2027-03-14 00:00:00.000",
  "2027-03-14 23:30:00.1234567 +05:30",
  "Mar 14 2027 11:30:00:000PM",
  "2027-03-14 23:30:00.123456-08",
  "2027-03-14 00:30:00 CET",
  "20270314T233000Z",
])("%s is 14 March", (cell) => expect(valuesOf("date", [cell])).toEqual(["2027-03-14"]));

test.each(["2027-02-30", "13/13/2027", "46460", "soon", "March 2027"])("%s is no date", (cell) => {
  expect(() => valuesOf("date", [cell])).toThrow("This is not a date");
});

test("yes and no have many spellings", () => {
  expect(valuesOf("boolean", ["Yes", "y", "TRUE", "1", "No", "N", "false", "0", ""])).toEqual([
    ...Array(4).fill(true),
    ...Array(4).fill(false),
    null,
  ]);
  expect(() => valuesOf("boolean", ["maybe"])).toThrow("Write Yes or No.");
});

test("what can be read in two ways is settled by the rest of the file, or by an option, or else asked", () => {
  expect(valuesOf("date", ["03/04/2027", "25/04/2027"])[0]).toBe("2027-04-03");
  expect(valuesOf("date", ["03/04/2027", "04/25/2027"])[0]).toBe("2027-03-04");
  expect(valuesOf("date", ["03/04/2027"], { dates: "mdy" })).toEqual(["2027-03-04"]);
  expect(() => valuesOf("date", ["25/04/2027"], { dates: "mdy" })).toThrow("not a date");
  expect(() => valuesOf("date", ["03/04/2027", "25/04/2027", "04/25/2027"])).toThrow("both kinds");
  expect(() => valuesOf("date", ["03/04/2027"])).toThrow(
    'Row 2, column Start Date, "03/04/2027" can be read in two ways',
  );

  expect(valuesOf("number", ["1,234", "2,5"])[0]).toBe(1.234);
  expect(valuesOf("number", ["1,234", "2.5"])[0]).toBe(1234);
  expect(valuesOf("number", ["1.234"], { decimal: "comma" })).toEqual([1234]);
  expect(() => valuesOf("number", ["1,234"])).toThrow("two ways");
  expect(() => valuesOf("number", ["1.234"])).toThrow("two ways");
});

test("between commas, 1.234 has a decimal point, and 1,234 is still a question", () => {
  const read = (cell) => [...tableOf(`Key,Unit Price\nk,${cell}`).rows()][0].numeric("number");

  expect(read("1.234")).toBe(1.234);
  expect(() => read('"1,234"')).toThrow("two ways");
});

test("headings are found under a title, in any spelling, and rows keep their numbers", () => {
  const table = tableOf(
    "Prices, as of March\n\nCODE,unit_price, STARTDATE ,Remark\n\na,1\nCODE,unit_price,STARTDATE,Remark\nb,2",
  );

  expect(table.matched.columns.map((column) => column?.code)).toEqual([
    "key",
    "number",
    "date",
    undefined,
  ]);
  expect([...table.rows()].map((row) => [row.number, row.text("key")])).toEqual([
    [5, "a"],
    [7, "b"],
  ]);
});

test("a match can be changed, and none may be missing or double", () => {
  const codes = (text, columns?) =>
    tableOf(text, {}, { columns }).matched.columns.map((column) => column?.code);

  expect(codes("Code,Key\n1,2")).toEqual([undefined, "key"]);
  expect(codes("Key,Artikel,Preis\n1,2,3", { B: "Key", preis: "unit price" })).toEqual([
    undefined,
    "key",
    "number",
  ]);
  expect(() => codes("Artikel,Preis\n1,2")).toThrow(
    'no column for Key. Its headings, in row 1, are: "Artikel", "Preis".',
  );
  expect(() => codes("Key,Active,ACTIVE\n1,2,3")).toThrow(
    "Columns B and C are both taken for Active",
  );
});
