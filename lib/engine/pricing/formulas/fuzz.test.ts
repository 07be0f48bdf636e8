import fc from "fast-check";
import { expect, test } from "vitest";
import { ProblemError } from "@/lib";
import { expressions } from "../../testing/fuzz";
import { item, pricer } from "../../testing/pricing";

const texts = expressions({
  atoms: ["1", "2", "3", "4", "9", "1.0", "1e309"],
  functions: ["NVL", "LEAST", "GREATEST", "ABS", "round"],
  operators: ["+", "-", "/", "*"],
});

const steps = ["123456789012.123456", "0", "0.000001", "-7"].map((value, index) => ({
  step: index + 1,
  type: "constant",
  value,
}));

async function outcomeOf(expression) {
  const price = await pricer({
    pricing: { formulas: [{ code: "F", expression, steps }] },
    prices: [{ product: item("A"), formula: "F" }],
  });

  const { lines } = price([["A", 1]]);
  if (lines[0].listPrice === null) return lines[0].messages.length > 0 ? "message" : "silence";

  return /^-?\d+(\.\d+)?$/.test(lines[0].listPrice) ? "price" : lines[0].listPrice;
}

test("any formula gives a price, fails with a message, or is refused with a reason", async () => {
  const seen = new Set();

  const property = fc.asyncProperty(texts, async (text) => {
    const outcome = await outcomeOf(text).catch((error) => {
      if (!(error instanceof ProblemError)) throw error;

      expect(error.problems[0].text).toMatch(/\w+ \w+/);
      return "refused";
    });

    seen.add(outcome);
  });

  await fc.assert(property, { seed: 8, numRuns: 2000 });
  expect([...seen].sort()).toEqual(["message", "price", "refused"]);
});
