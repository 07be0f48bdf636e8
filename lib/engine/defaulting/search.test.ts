import { expect, test, vi } from "vitest";
import { createEngine } from "@/lib";
import { OPERATORS } from "../model/operators";
import { context } from "../testing/orders";

const SAMPLES = {
  text: ["a", "b", "c"],
  number: [-1, 0, 2.5],
  date: ["2027-01-01", "2027-02-01", "2028-01-01"],
  boolean: [true, false, false],
};

const rule = (sources, condition = "ALWAYS") => ({
  entity: "E",
  attribute: "OUT",
  precedence: 1,
  condition,
  sources,
});

function engineFor(type, test, data?) {
  return createEngine(
    {
      objects: [{ code: "THING", fields: [{ code: "IN", type }] }],
      entities: [
        { code: "P", attributes: [{ code: "IN", type }] },
        {
          code: "E",
          parent: "P",
          attributes: [
            { code: "IN", type },
            { code: "THING", type: "reference", object: "THING" },
            { code: "OUT", type: "text" },
          ],
        },
      ],
      conditions: [{ entity: "E", code: "C", tests: [{ group: 1, ...test }] }],
      rules: [rule([{ type: "constant", value: "yes" }], "C")],
    },
    data,
  );
}

test.each(Object.entries(OPERATORS))(
  "the generated code for %s agrees with the verdict in the trace",
  async (operator, { types, operand }) => {
    const verdicts = new Set();

    for (const type of types.filter((each) => each in SAMPLES)) {
      const [first, second] = SAMPLES[type];
      const value = { none: undefined, one: second, list: [first, second] }[operand];

      for (const attribute of ["IN", "PARENT.IN", "THING.IN"]) {
        for (const actual of [...SAMPLES[type], null, "", undefined]) {
          const engine = await engineFor(
            type,
            { attribute, operator, value },
            { records: { THING: { K: { IN: actual } } } },
          );
          const request = {
            entity: "E",
            context,
            values: { IN: actual, THING: "K" },
            parent: actual === undefined ? undefined : { IN: actual },
          };

          const [{ passed }] = engine.applyDefaults({ ...request, trace: true }).trace.OUT.rules[0]
            .tests;
          verdicts.add(passed);

          expect(engine.applyDefaults(request).values.OUT, `${attribute} ${actual}`).toBe(
            passed ? "yes" : null,
          );
        }
      }
    }

    expect(verdicts.size).toBe(2);
  },
);

test("nothing that a user wrote enters the generated text", async () => {
  const engine = await createEngine(
    {
      objects: [{ code: "MINE1", fields: [{ code: "MINE2", type: "text" }] }],
      entities: [
        {
          code: "E",
          attributes: [
            { code: "MINE3", name: "MINE4", type: "reference", object: "MINE1" },
            { code: "OUT", type: "text" },
          ],
        },
      ],
      conditions: [
        {
          entity: "E",
          code: "MINE5",
          tests: [{ group: 1, attribute: "MINE3", operator: "notIn", value: ["MINE6"] }],
        },
      ],
      rules: [
        rule(
          [
            { type: "relatedRecord", path: "MINE3.MINE2" },
            { type: "constant", value: 'MINE7"; throw 1; "' },
          ],
          "MINE5",
        ),
      ],
    },
    { records: { MINE1: { MINE8: {} } } },
  );

  const built = vi.spyOn(globalThis, "Function");
  const { values } = engine.applyDefaults({ entity: "E", values: { MINE3: "MINE8" }, context });
  const texts = built.mock.calls.flat().join("\n");
  built.mockRestore();

  expect(values.OUT).toBe('MINE7"; throw 1; "');
  expect(texts).toContain("linked[0]");
  expect(texts).not.toMatch(/MINE|OUT/);
});

test("a field named like a built-in is empty unless the record has it, and a path may pass a field twice", async () => {
  const engine = await createEngine(
    {
      objects: [
        {
          code: "NODE",
          fields: [
            { code: "constructor", type: "text" },
            { code: "NEXT", type: "reference", object: "NODE" },
          ],
        },
      ],
      entities: [
        {
          code: "E",
          attributes: [
            { code: "NODE", type: "reference", object: "NODE" },
            { code: "OUT", type: "text" },
          ],
        },
      ],
      rules: [
        rule(
          ["NODE.constructor", "NODE.NEXT.constructor", "NODE.NEXT.NEXT.constructor"].map(
            (path) => ({ type: "relatedRecord", path }),
          ),
        ),
      ],
    },
    { records: { NODE: { A: { NEXT: "B" }, B: { NEXT: "C" }, C: { constructor: "third" } } } },
  );

  expect(engine.applyDefaults({ entity: "E", values: { NODE: "A" }, context }).values.OUT).toBe(
    "third",
  );
});
