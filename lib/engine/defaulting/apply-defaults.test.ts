import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import {
  always,
  call,
  constant,
  context,
  defaultHeader,
  dependency,
  orderEngine,
  related,
  same,
} from "../testing/orders";

const condition = (tests, rest = {}) => ({ entity: "HEADER", code: "TEST", tests, ...rest });
const under = (code, precedence, rule) => ({ ...rule, condition: code, precedence });

describe("one record", () => {
  test("an empty string is an entered null", async () => {
    const { values } = await defaultHeader(
      { rules: [always("FOB", constant("DOCK"))] },
      { values: { FOB: "" } },
    );
    expect(values.FOB).toBeNull();
  });

  test("a key that names no record stays, with a warning", async () => {
    const { values, messages } = await defaultHeader(
      {},
      { values: { CUSTOMER: "constructor", PRICE_LIST: "RETIRED" } },
    );

    expect(values).toMatchObject({ CUSTOMER: "constructor", PRICE_LIST: "RETIRED" });
    expect(messages.map(({ code }) => code)).toEqual(["UNKNOWN_RECORD", "INACTIVE_RECORD"]);
  });

  test("a rule ranked after Always is tried when Always finds nothing", async () => {
    const rules = [
      always("FOB", related("SHIP_TO.FOB")),
      { ...always("FOB", constant("LATE")), precedence: 60 },
    ];
    expect((await defaultHeader({ rules })).values.FOB).toBe("LATE");
  });

  test("the rules of a disabled condition are skipped", async () => {
    const conditions = [
      condition([{ attribute: "SOURCE", operator: "isEmpty" }], { enabled: false }),
    ];
    const rules = [
      under("TEST", 1, always("FOB", constant("SKIPPED"))),
      always("FOB", constant("USED")),
    ];

    expect((await defaultHeader({ conditions, rules })).values.FOB).toBe("USED");
  });

  test("what a condition reads is defaulted first", async () => {
    const conditions = [condition([{ attribute: "SOURCE", operator: "=", value: "WEB" }])];
    const rules = [
      under("TEST", 1, always("CURRENCY", constant("EUR"))),
      always("SOURCE", constant("WEB")),
    ];

    expect((await defaultHeader({ conditions, rules })).values.CURRENCY).toBe("EUR");
  });

  test("what a circle reads from outside goes ahead of the whole circle", async () => {
    const rules = [
      always("CONTACT", same("FOB"), same("SOURCE")),
      always("FOB", same("CONTACT")),
      always("SOURCE", constant("WEB")),
    ];
    expect((await defaultHeader({ rules })).values).toMatchObject({ CONTACT: "WEB", FOB: "WEB" });
  });

  test("records can come from the caller's own lookup", async () => {
    const lookup = (object, key) =>
      object === "SITE" && key === "FAR" ? { FOB: "PORT" } : undefined;
    const rules = [always("FOB", related("SHIP_TO.FOB"))];

    expect(
      (await defaultHeader({ rules }, { values: { SHIP_TO: "FAR" } }, { lookup })).values.FOB,
    ).toBe("PORT");
  });

  test("a fault in the caller's lookup is thrown, not taken for an empty source", async () => {
    const lookup = () => {
      throw new Error("database is down");
    };
    const functions = [{ code: "F", body: 'try { lookup("SITE", "FAR") } catch {} return "X"' }];

    await expect(
      defaultHeader({ functions, rules: [always("FOB", call("F"))] }, {}, { lookup }),
    ).rejects.toThrow("database is down");
  });

  test.each([
    ["=", "NEED_BY", "2027-03-05", "2027-03-05", true],
    ["<", "NEED_BY", "2027-03-05", "2027-02-28", true],
    ["<=", "AMOUNT", 0, 0, true],
    [">", "AMOUNT", 10, 9, false],
    ["=", "SOURCE", "web", "WEB", false],
    ["!=", "RUSH", true, false, true],
    ["notIn", "SOURCE", ["A", "B"], "C", true],
    ["notIn", "SOURCE", ["A", "B"], null, false],
    ["<", "AMOUNT", 5, null, false],
    ["isEmpty", "AMOUNT", undefined, 0, false],
    ["isNotEmpty", "RUSH", undefined, false, true],
  ])("%s on %s with %j, given %j, is %s", async (operator, attribute, value, actual, holds) => {
    const setup = {
      conditions: [condition([{ attribute, operator, value }])],
      rules: [under("TEST", 1, always("FOB", constant("YES")))],
    };
    const { values } = await defaultHeader(setup, { values: { [attribute]: actual } });

    expect(values.FOB).toBe(holds ? "YES" : null);
  });
});

describe("a change", () => {
  const previous = { CUSTOMER: "ALPHA", SHIP_TO: "EAST", FOB: "DOCK", SALESPERSON: "REP_9" };

  test.each([
    [{}, "DOCK"],
    [{ BILL_TO: "EAST" }, "DESTINATION"],
  ])("a dependency with a proviso, given %j, leaves FOB as %s", async (given, fob) => {
    const setup = {
      rules: [always("FOB", related("SHIP_TO.FOB"))],
      dependencies: [dependency("SHIP_TO", "FOB", { when: "BILL_TO" })],
    };
    const { values } = await defaultHeader(setup, {
      previous,
      values: { SHIP_TO: "WEST", ...given },
    });

    expect(values.FOB).toBe(fob);
  });

  test("keepPrevious does not bring a value back after a failure", async () => {
    const setup = {
      functions: [{ code: "F", body: "throw new Error('no')" }],
      rules: [always("SALESPERSON", call("F"))],
      dependencies: [dependency("CUSTOMER", "SALESPERSON")],
    };
    const { values, messages } = await defaultHeader(setup, {
      previous,
      values: { CUSTOMER: "BETA" },
    });

    expect(values.SALESPERSON).toBeNull();
    expect(messages).toMatchObject([{ code: "SOURCE_FAILED", attribute: "SALESPERSON" }]);
  });

  test("a reset clears the dependents too, unless the attribute is pinned", async () => {
    const setup = {
      rules: [always("FOB", related("SHIP_TO.FOB")), always("SHIP_TO", constant("WEST"))],
      dependencies: [dependency("SHIP_TO", "FOB")],
    };
    const reset = { previous, redefault: ["SHIP_TO"] };

    expect((await defaultHeader(setup, reset)).values).toMatchObject({
      SHIP_TO: "WEST",
      FOB: "DESTINATION",
    });
    expect((await defaultHeader(setup, { ...reset, pinned: ["SHIP_TO"] })).values).toMatchObject(
      previous,
    );
  });
});

test("the trace has every verdict, and the chain of triggers", async () => {
  const setup = {
    conditions: [
      condition([
        { attribute: "CUSTOMER.CLASS", operator: "=", value: "GOLD" },
        { attribute: "AMOUNT", operator: "isEmpty" },
      ]),
    ],
    rules: [
      always("SHIP_TO", related("CUSTOMER.SHIP_TO")),
      { ...always("FOB", constant("OFF")), precedence: 1, enabled: false },
      under("TEST", 10, always("FOB", constant("GOLD"))),
      always("FOB", related("BILL_TO.FOB"), related("SHIP_TO.FOB"), constant("LAST")),
      { ...always("FOB", constant("AFTER")), precedence: 60 },
    ],
    dependencies: [dependency("CUSTOMER", "SHIP_TO"), dependency("SHIP_TO", "FOB")],
  };
  const { trace } = await defaultHeader(setup, {
    previous: { CUSTOMER: "ALPHA", SOURCE: "WEB" },
    values: { CUSTOMER: "BETA" },
    trace: true,
  });

  expect(trace.FOB).toMatchObject({
    origin: {
      kind: "defaulted",
      rule: { precedence: 50, condition: "ALWAYS" },
      source: { path: "SHIP_TO.FOB" },
    },
    clearedBy: ["CUSTOMER", "SHIP_TO"],
    rules: [
      { outcome: "disabled" },
      { outcome: "conditionFalse", tests: [{ actual: null, passed: false }, { passed: true }] },
      {
        outcome: "used",
        sources: [
          { outcome: "empty" },
          { outcome: "used", value: "DESTINATION" },
          { outcome: "notReached" },
        ],
      },
      { outcome: "notReached" },
    ],
  });
  expect(["CUSTOMER", "SOURCE", "AMOUNT"].map((code) => trace[code].origin.kind)).toEqual([
    "entered",
    "kept",
    "empty",
  ]);
});

describe("problems", () => {
  test("a bad setup is refused with all that is wrong, each at its path", async () => {
    const problems = await problemsOf(() =>
      orderEngine({
        functions: [{ code: "F", body: "return (" }],
        conditions: [
          condition([
            { attribute: "CUSTOMER.NOPE", operator: "isEmpty" },
            { attribute: "AMOUNT", operator: "=", value: "1" },
          ]),
        ],
        rules: [
          always("AMOUNT", same("FOB"), { type: "profile", profile: "NONE" }),
          always("SHIP_TO", related("CUSTOMER.PRICE_LIST")),
        ],
      }),
    );

    expect(problems.map(({ code, path }) => `${code} ${path}`)).toEqual([
      "INVALID_FUNCTION functions[0].body",
      "UNKNOWN_ATTRIBUTE conditions[0].tests[0].attribute",
      "TYPE_MISMATCH conditions[0].tests[1].value",
      "TYPE_MISMATCH rules[0].sources[0].attribute",
      "UNKNOWN_PROFILE rules[0].sources[1].profile",
      "TYPE_MISMATCH rules[1].sources[0].path",
    ]);
  });

  test("a circle is named in order", async () => {
    const dependencies = [
      dependency("FOB", "SOURCE"),
      dependency("SOURCE", "CONTACT"),
      dependency("CONTACT", "FOB"),
    ];
    const [problem] = await problemsOf(() => orderEngine({ dependencies }));

    expect(problem.text).toContain("Contact → Fob → Source → Contact");
  });

  test.each([
    [
      "a misspelt key",
      { rules: [{ ...always("FOB"), enable: false }] },
      /Nothing here is called enable/,
    ],
    [
      "a disabled Always",
      { conditions: [{ entity: "HEADER", code: "ALWAYS", enabled: false }] },
      /cannot be disabled/,
    ],
    ["a later format", { format: 2 }, /reads setup format 1/],
    [
      "an entity that is its own parent",
      { entities: [{ code: "LOOP", parent: "LOOP" }] },
      /own parents/,
    ],
    ["a dependency on itself", { dependencies: [dependency("FOB", "FOB")] }, /Fob → Fob/],
  ])("%s is refused", async (_, setup, text) => {
    expect((await problemsOf(() => orderEngine(setup)))[0].text).toMatch(text);
  });

  test("a bad request is refused with all that is wrong", async () => {
    const engine = await orderEngine();
    const values = JSON.parse('{"__proto__": "x", "FOB": 1}');
    const problems = await problemsOf(() =>
      engine.applyDefaults({
        entity: "LINE",
        context,
        values,
        parent: { AMOUNT: "1" },
        pinned: ["NOPE"],
        commit: true,
      }),
    );

    expect(problems.map(({ code, path }) => `${code} ${path}`)).toEqual([
      "NO_STORE commit",
      "UNKNOWN_ATTRIBUTE values.__proto__",
      "INVALID_VALUE values.FOB",
      "UNKNOWN_ATTRIBUTE pinned[0]",
      "INVALID_VALUE parent.AMOUNT",
    ]);
  });
});
