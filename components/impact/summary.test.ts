import { expect, test } from "vitest";
import { summarize } from "./summary";

const cause = { title: "The rule" };
const document = (differences, live, draft, currency = "USD") => ({
  position: 0,
  name: "",
  differences,
  totals: { currency, live, draft },
});

test("the headline counts documents, leads with what has a cause, and keeps currencies apart", () => {
  const { headline, groups } = summarize([
    document([{ name: "Selling Price" }, { name: "Price List", cause }], "600", "588"),
    document([{ name: "Selling Price" }], "100", "100.01", "EUR"),
    document([], "400", "400"),
  ]);

  expect(headline).toBe(
    "2 of 3 documents change: Price List on 1, Selling Price on 2, USD total down 1.2%, EUR total up under 0.1%",
  );
  expect(groups.map(({ documents }) => documents.length)).toEqual([1, 2]);
});
