import { expect, test } from "vitest";
import { matchSheet } from "./columns";
import { guessAt, guessNotices } from "./guesses";

const LAYOUT = {
  name: "Test",
  columns: [
    { code: "key", name: "Key", aliases: ["Id"] },
    { code: "order", name: "Order Number", required: true },
    { code: "from", name: "From", aliases: ["From Currency"], required: true },
    { code: "rate", name: "Rate", type: "number", required: true },
    { code: "date", name: "Date", type: "date", required: true },
    { code: "ordered", name: "Date Ordered", type: "date" },
    { code: "quantity", name: "Ordered Quantity", type: "number" },
    { code: "customer", name: "Customer" },
    { code: "item", name: "Item" },
    { code: "active", name: "Active", type: "boolean" },
    { code: "WEIGHT", name: "Weight in kg", type: "number" },
  ],
};

const match = (headings, columns?) =>
  matchSheet({ name: "", rows: [headings] }, LAYOUT, { columns });

function readingsOf(headings, columns?) {
  const matched = match(headings, columns);
  return headings.map((_, at) => ({ column: matched.columns[at]?.name, ...guessAt(matched, at) }));
}

test.each([
  ["salesorderid", "Order Number"],
  ["FromCurrencyCode", "From"],
  ["CurrencyRateDate", "Date"],
])("%s is read as %s, which the file needs, and shown as a guess", (heading, column) => {
  expect(readingsOf([heading])).toEqual([{ column, isGuess: true }]);
  expect(guessNotices(match([heading]))[0]).toContain(`on a guess: "${heading}" as ${column}.`);
});

test.each([
  ["CustomerID", "Customer"],
  ["CUSTOMER_NO", "Customer"],
  ["productid", "Item"],
  ["OrderDate", "Date Ordered"],
  ["orderqty", "Ordered Quantity"],
  ["ActiveFlag", "Active"],
  ["Weight (Kilograms)", "Weight in kg"],
  ["BusinessEntityID", "Key"],
])("%s is offered as %s, and left out", (heading, resembles) => {
  expect(readingsOf([heading])).toEqual([{ resembles }]);
  expect(guessNotices(match([heading]))[0]).toContain(`"${heading}" may be ${resembles}.`);
});

test.each(["ModifiedDate", "CurrencyRateID", "Weight (lb)", "Customer Class", "VendorID"])(
  "%s resembles nothing",
  (heading) => expect(readingsOf(["Remark", heading])).toEqual([{}, {}]),
);

test("of two headings that are as close, neither is read", () => {
  expect(readingsOf(["AverageRate", "EndOfDayRate"])).toEqual([{ resembles: "Rate" }, {}]);
});

test("a heading that fits, and a user's choice, leave nothing to guess", () => {
  expect(readingsOf(["CustomerID", "customer"])[1]).toEqual({ column: "Customer" });
  expect(readingsOf(["Weight", "OrderNo"], { A: "Weight in kg", B: "" })).toEqual([
    { column: "Weight in kg" },
    {},
  ]);
});

test("a weight without its unit is a guess, and is left out if the file has units of its own", () => {
  expect(readingsOf(["Weight"])).toEqual([{ column: "Weight in kg", isGuess: true }]);
  expect(readingsOf(["Weight Unit", "Weight"])).toEqual([{}, { resembles: "Weight in kg" }]);
});
