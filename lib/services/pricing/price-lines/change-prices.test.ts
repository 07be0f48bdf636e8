import { expect, test } from "vitest";
import { newCaller, refusal, valueOf } from "@/lib/testing/app";
import { changePrices, reviewPriceChange } from "./change-prices";
import { searchPriceLines } from "./search-lines";

const RAISE = { list: "CORPORATE", by: "3", method: "percent", rounding: "list" };

function change(caller, input) {
  const { revision } = valueOf(reviewPriceChange(caller, input));
  valueOf(changePrices(caller, { ...input, revision }));
}

function linesOf(caller, search) {
  return valueOf(searchPriceLines(caller, { list: "CORPORATE", search }))
    .rows.map(({ line }) => line)
    .sort((a, b) => (a.startDate ?? "").localeCompare(b.startDate ?? ""));
}

test("a raise from a day ends the old price the day before, and takes the breaks along", async () => {
  const caller = await newCaller();

  change(caller, { ...RAISE, search: "CB06000", startDate: "2031-03-01" });
  const [before, after] = linesOf(caller, "CB06000");

  expect([before.endDate, after.startDate]).toEqual(["2031-02-28", "2031-03-01"]);
  expect(after.breaks.tiers.map(({ value }) => Number(value))).toEqual([1.24, 0.98, 0.82]);
  expect(linesOf(caller, "DS27040")).toHaveLength(1);
});

test.each([
  ["list", 338.87],
  ["0.05", 338.85],
  ["10", 340],
  ["ending99", 338.99],
])("329 plus 3%%, rounded to %s, is %d", async (rounding, price) => {
  const caller = await newCaller();

  change(caller, { ...RAISE, search: "DS27040", rounding });

  expect(linesOf(caller, "DS27040").map((line) => Number(line.price))).toEqual([price]);
});

test("no price is taken below zero", async () => {
  const result = reviewPriceChange(await newCaller(), { ...RAISE, by: "-200", method: "amount" });
  expect(refusal(result)).toEqual(["INVALID_VALUE by"]);
});
