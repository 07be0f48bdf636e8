import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadSandbox } from "@/lib/sandbox";
import { compileSetup } from "../compile-setup";
import { engineOn } from "../engine";
import { OPERATOR_CODES, OPERATORS } from "../model/operators";
import { setupSchema } from "../model/setup";
import { constant, context, same } from "../testing/orders";
import { pricingSetup } from "../testing/pricing";
import { checkSetup } from ".";

const sandbox = await loadSandbox();
const data = { records: { THING: { NEW: { name: "New" }, OLD: { name: "Old", active: false } } } };

const BASE = {
  objects: [{ code: "THING" }],
  entities: [
    {
      code: "E",
      attributes: [
        ...["N", "M"].map((code) => ({ code, type: "number" })),
        ...["OUT", "IN"].map((code) => ({ code, type: "text" })),
        { code: "THING", type: "reference", object: "THING" },
      ],
    },
  ],
};

function check(parts, stock = []) {
  const compiled = compileSetup(setupSchema.parse({ ...BASE, ...parts }), sandbox);
  const words = {
    recordName: () => undefined,
    pricingAttributes: compiled.pricing.book.attributes,
  };

  return {
    findings: checkSetup({ ...compiled, ...words, data, stock }),
    engine: engineOn({ compiled, data, sandbox }),
  };
}

const found = (parts, ...codes) => check(parts).findings.filter(({ code }) => codes.includes(code));
const rule = (precedence, condition, sources = [constant("X")], attribute = "OUT") => ({
  id: `${attribute}${precedence}`,
  entity: "E",
  attribute,
  precedence,
  condition,
  sources,
});
const condition = (code, ...tests) => ({
  entity: "E",
  code,
  tests: tests.map(([attribute, operator, value, group]) => ({
    attribute,
    operator,
    value,
    group,
  })),
});

describe("a rule that is never reached", () => {
  const conditions = [
    condition("BIG", ["N", ">", 10]),
    condition("HUGE", ["N", ">=", 100], ["M", "=", 1]),
    condition("SMALL", ["N", "<=", 10]),
    condition("ANY", ["N", "isNotEmpty"]),
    condition("NOT_7", ["N", "!=", 7]),
  ];
  const hidden = (...rules) => found({ conditions, rules }, "NEVER_REACHED", "AFTER_ALWAYS");

  test("names the rule that hides it, and is offered the place before that", () => {
    expect(hidden(rule(10, "BIG"), rule(20, "HUGE"))).toMatchObject([
      {
        code: "NEVER_REACHED",
        text: expect.stringContaining("BIG (precedence 10) comes first"),
        fix: { row: { value: { id: "OUT20", precedence: 9 } } },
      },
    ]);
  });

  test("can be hidden by two rules together", () => {
    expect(hidden(rule(10, "BIG"), rule(20, "SMALL"), rule(30, "NOT_7"))).toMatchObject([
      { place: { value: { id: "OUT30" } }, fix: { label: "Disable the hidden rule" } },
    ]);
  });

  test("is not a narrow exception above a broad rule, nor one below a rule that may find nothing", () => {
    expect(hidden(rule(10, "HUGE"), rule(20, "BIG"), rule(30, "ALWAYS"))).toEqual([]);
    expect(hidden(rule(10, "ANY", [same("IN")]), rule(20, "BIG"))).toEqual([]);
    expect(hidden({ ...rule(10, "ALWAYS"), enabled: false }, rule(20, "BIG"))).toEqual([]);
  });

  test("is only said to be after Always, if Always may find nothing", () => {
    expect(hidden(rule(10, "ALWAYS", [same("IN")]), rule(20, "BIG"))).toMatchObject([
      { code: "AFTER_ALWAYS" },
    ]);
  });

  test("does not fire on any input", () => {
    const number = fc.integer({ min: 0, max: 3 });
    const anyTest = fc
      .tuple(
        fc.constantFrom("N", "M"),
        fc.constantFrom(
          ...OPERATOR_CODES.filter((code) => OPERATORS[code].types.includes("number")),
        ),
        number,
        number,
        fc.constantFrom(1, 1, 2),
      )
      .map(([attribute, operator, a, b, group]) => [
        attribute,
        operator,
        operator.startsWith("is") ? undefined : ["in", "notIn"].includes(operator) ? [a, b] : a,
        group,
      ]);
    const anyRule = fc.record({
      tests: fc.array(anyTest, { maxLength: 3 }),
      source: fc.constantFrom(constant("X"), constant("X"), constant(""), same("IN")),
    });

    const values = [null, -1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4];
    let reported = 0;

    fc.assert(
      fc.property(fc.array(anyRule, { minLength: 2, maxLength: 5 }), (drawn) => {
        const { findings, engine } = check({
          conditions: drawn.flatMap(({ tests }, index) =>
            tests.length > 0 ? condition(`C${index}`, ...tests) : [],
          ),
          rules: drawn.map(({ tests, source }, index) =>
            rule(index, tests.length > 0 ? `C${index}` : "ALWAYS", [source]),
          ),
        });

        const never = findings
          .filter(({ code }) => code === "NEVER_REACHED")
          .map(({ place }) => place.value.id);
        const reached = values.flatMap((N) =>
          values.flatMap((M) =>
            engine
              .applyDefaults({ entity: "E", values: { N, M }, context, trace: true })
              .trace.OUT.rules.filter(({ outcome }) => ["used", "empty"].includes(outcome)),
          ),
        );

        reported += never.length;
        expect(reached.filter(({ id }) => never.includes(id))).toEqual([]);
      }),
      { seed: 20270304, numRuns: 200 },
    );

    expect(reported).toBeGreaterThan(50);
  });
});

test("a source after a constant, and a condition that contradicts itself", () => {
  const parts = {
    conditions: [
      condition("BOTH", ["N", "=", 1], ["N", "=", 2]),
      condition("EITHER", ["N", "=", 1, 1], ["N", "=", 2, 2]),
    ],
    rules: [rule(5, "BOTH"), rule(10, "ALWAYS", [same("IN"), constant("X"), constant("Y")])],
  };

  expect(
    found(parts, "SOURCE_NEVER_REACHED", "CONTRADICTION", "NEVER_REACHED", "UNUSED"),
  ).toMatchObject([
    {
      code: "SOURCE_NEVER_REACHED",
      fix: { row: { value: { sources: [same("IN"), constant("X")] } } },
    },
    { code: "CONTRADICTION", place: { value: { code: "BOTH" } } },
    { code: "UNUSED", place: { value: { code: "EITHER" } } },
  ]);
});

test("a read without a dependency is a warning, and with a disabled one a note", () => {
  const rules = [rule(10, "ALWAYS", [same("IN")])];
  const pair = { entity: "E", trigger: "IN", dependent: "OUT" };

  expect(
    [[], [{ ...pair, enabled: false }], [pair]].map(
      (dependencies) => check({ rules, dependencies }).findings,
    ),
  ).toMatchObject([
    [{ severity: "warning", fix: { row: { kind: "dependency", value: pair } } }],
    [{ severity: "note" }],
    [],
  ]);
});

test("a circle of reads is told once, and no fix would close a circle of dependencies", () => {
  const rules = [rule(10, "ALWAYS", [same("IN")]), rule(10, "ALWAYS", [same("OUT")], "IN")];
  const { findings } = check({
    rules,
    dependencies: [{ entity: "E", trigger: "IN", dependent: "OUT" }],
  });

  expect(findings.map(({ code, fix }) => [code, fix])).toEqual([
    ["MISSING_DEPENDENCY", undefined],
    ["CIRCULAR_READS", undefined],
  ]);
});

test.each([
  ["NEW", []],
  ["OLD", ["error"]],
  ["NONE", ["error"]],
])("the constant %s", (key, severities) => {
  expect(
    found({ rules: [rule(10, "ALWAYS", [constant(key)], "THING")] }, "BAD_CONSTANT").map(
      ({ severity }) => severity,
    ),
  ).toEqual(severities);
});

test("a function that is unused, and asks for an unknown profile option", () => {
  expect(
    check({ functions: [{ code: "F", body: "return profile('GONE')" }] }).findings.map(
      ({ code }) => code,
    ),
  ).toEqual(["UNKNOWN_PROFILE", "UNUSED"]);
});

test("stock needs an ATP rule of its own or of its warehouse", () => {
  const promising = { rules: [{ code: "R" }], warehouses: [{ code: "M1", rule: "R" }] };
  const stock = [
    ["M1", null, 9],
    ["M2", "R", 5],
    ["M2", null, 2],
  ].map(([warehouse, code, count]) => ({ warehouse, rule: code, count }));

  expect(check({ promising }, stock).findings).toMatchObject([
    { place: { value: { code: "M2" } }, text: expect.stringContaining("2 stocked items") },
  ]);
});

test("a discount over 100 percent or below zero is told of, in a tier too", () => {
  const lines = [
    { code: "FREE", value: "100" },
    { code: "LARGE", value: "150", method: "amount" },
    { code: "OVER", value: "150" },
    { code: "BELOW", value: "-5" },
    { code: "TIER", breaks: { type: "point", tiers: [{ from: 0, value: "101" }] } },
  ].map((line) => ({ type: "discount", ...line }));

  const { findings } = check(pricingSetup({ modifiers: lines }));
  expect(
    findings.filter(({ code }) => code === "ODD_DISCOUNT").map(({ place }) => place.value.code),
  ).toEqual(["OVER", "BELOW", "TIER"]);
});
