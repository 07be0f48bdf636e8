import { expect, test } from "vitest";
import { addToImpact, headlineOf, movesOf, MOST_LISTED, NO_IMPACT } from "./summary";

const cause = { title: "The rule" };
const document = (differences, live, draft, currency = "USD") => ({
  position: 0,
  name: "",
  differences,
  totals: { currency, live, draft },
});

test("the headline counts documents, leads with what has a cause, and keeps currencies apart", () => {
  const impact = [
    document([{ name: "Selling Price" }, { name: "Price List", cause }], "600", "588"),
    document([{ name: "Selling Price" }], "100", "100.01", "EUR"),
    document([], "400", "400"),
  ].reduce((sum, each) => addToImpact(sum, [each]), NO_IMPACT);

  expect(headlineOf(impact)).toBe(
    "2 of 3 documents change: Price List on 1, Selling Price on 2, USD total down 1.2%, EUR total up under 0.1%",
  );
  expect(impact.groups.map(({ count }) => count)).toEqual([1, 2]);
});

test("all are counted, and only the first are kept", () => {
  const batch = Array(700).fill(document([{ name: "Price List", cause }], "1", "1"));
  const impact = [batch, batch, batch].reduce(addToImpact, NO_IMPACT);

  expect(headlineOf(impact)).toBe("2,100 of 2,100 documents change: Price List on 2,100");
  expect([impact.changed, ...impact.groups].map(({ listed }) => listed.length)).toEqual([
    MOST_LISTED,
    MOST_LISTED,
  ]);
});

test("moves toward and away from recorded values are added up over batches", () => {
  const moved = (moves) => document([{ name: "Salesperson", cause, moves }], "1", "1");
  const batch = [
    moved({ toward: 2, away: 1, neither: 0 }),
    moved({ toward: 0, away: 0, neither: 3 }),
  ];

  expect(movesOf(addToImpact(NO_IMPACT, [moved(undefined)]))).toBeUndefined();
  expect(movesOf([batch, batch].reduce(addToImpact, NO_IMPACT))).toBe(
    "4 changes move toward the recorded value, and 2 away. 6 others are wrong both before and after.",
  );
});
