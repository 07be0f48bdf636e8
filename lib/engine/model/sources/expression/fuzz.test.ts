import fc from "fast-check";
import { expect, test } from "vitest";
import { createEngine, ProblemError } from "@/lib";
import { expressions } from "../../../testing/fuzz";

const texts = expressions({
  atoms: [
    "SYSDATE",
    "sysdate",
    "USER",
    "0",
    "1",
    "-30",
    "1.5",
    "9007199254740991",
    "1e309",
    "'MM'",
    "'Q'",
    "'FRIDAY'",
    "'constructor'",
  ],
  functions: ["TRUNC", "ADD_MONTHS", "LAST_DAY", "NEXT_DAY"],
  operators: ["-", "+"],
});

async function outcomeOf(expression, today) {
  const engine = await createEngine({
    entities: [{ code: "E", attributes: [{ code: "A", type: "date" }] }],
    rules: [
      {
        entity: "E",
        attribute: "A",
        precedence: 1,
        condition: "ALWAYS",
        sources: [{ type: "systemVariable", expression }],
      },
    ],
  });

  const { values, messages } = engine.applyDefaults({ entity: "E", context: { today } });
  return values.A ?? messages[0].code;
}

test("any expression gives a day, fails with a message, or is refused with a reason", async () => {
  const seen = new Set();

  const property = fc.asyncProperty(
    texts,
    fc.constantFrom("2027-01-31", "0001-01-01", "9999-12-31"),
    async (text, today) => {
      const outcome = await outcomeOf(text, today).catch((error) => {
        if (!(error instanceof ProblemError)) throw error;

        expect(error.problems[0].text).toMatch(/\w+ \w+/);
        return "refused";
      });

      seen.add(outcome.replace(/^\d{4}-\d\d-\d\d$/, "day"));
    },
  );

  await fc.assert(property, { seed: 8, numRuns: 4000 });
  expect([...seen].sort()).toEqual(["SOURCE_FAILED", "day", "refused"]);
});
