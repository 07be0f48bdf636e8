import { expect, test } from "vitest";
import { always, call, context, defaultHeader, orderEngine } from "../../testing/orders";

const withBody = (body, reads = [], attribute = "FOB") => ({
  profiles: [{ code: "LIMIT", type: "number", values: [{ level: "site", value: 7 }] }],
  functions: [{ code: "F", reads, body }],
  rules: [always(attribute, call("F"))],
});

test.each([
  ["return entity + ' ' + attribute + ' ' + today", "HEADER FOB 2027-03-01"],
  ["return lookup('CUSTOMER', record.CUSTOMER).name", "Alpha Ltd"],
  ["return String(lookup('CUSTOMER', 'NOBODY'))", "null"],
  ["return String(profile('LIMIT') + 1)", "8"],
  ["return new Date().toISOString()", "2027-03-01T00:00:00.000Z"],
  ["return nextval('S') + ' ' + nextval('S')", "1 2"],
  ["return ''", null],
  ["", null],
])("%s gives %s", async (body, value) => {
  const result = await defaultHeader(withBody(body, ["CUSTOMER"]), {
    values: { CUSTOMER: "ALPHA" },
  });
  expect([result.values.FOB, result.messages]).toEqual([value, []]);
});

test.each([
  ["\nreturn record.AMOUNT", "SOURCE_FAILED", "Line 2: record.AMOUNT is not among"],
  ["return lookup('NOPE', 'X')", "SOURCE_FAILED", 'no object "NOPE"'],
  ["return profile('NOPE')", "SOURCE_FAILED", 'no profile option "NOPE"'],
  ["return String(Math.random())", "SOURCE_FAILED", "repeatable"],
  ["return new Date()", "SOURCE_FAILED", "Return a day as text"],
  ["return 5", "INVALID_DEFAULT", "takes text, not 5"],
  ["return 0 / 0", "INVALID_DEFAULT", "not NaN"],
  ["return ['a']", "INVALID_DEFAULT", "not a list"],
])("%s leaves it empty with %s", async (body, code, cause) => {
  const { values, messages } = await defaultHeader(withBody(body));

  expect(values.FOB).toBeNull();
  expect(messages).toEqual([{ code, attribute: "FOB", text: expect.stringContaining(cause) }]);
});

test("log writes to the trace, also before a failure", async () => {
  const { trace } = await defaultHeader(withBody("log('seen', { a: 1 }); throw 'stop'"), {
    trace: true,
  });
  expect(trace.FOB.rules[0].sources[0]).toMatchObject({ outcome: "failed", log: ['seen {"a":1}'] });
});

test("a line's function reads its header", async () => {
  const engine = await orderEngine({
    functions: [{ code: "F", reads: ["PARENT.FOB"], body: "return record.PARENT.FOB + '!'" }],
    rules: [{ ...always("FOB", call("F")), entity: "LINE" }],
  });

  expect(
    engine.applyDefaults({ entity: "LINE", context, parent: { FOB: "DOCK" } }).values.FOB,
  ).toBe("DOCK!");
});

test("a preview shows the next number, and only a committed call draws it", async () => {
  let next = 100;
  const store = { peekSequence: () => next, drawSequence: () => next++ };
  const engine = await orderEngine(withBody("return nextval('S')", [], "AMOUNT"), { store });
  const amount = (commit) =>
    engine.applyDefaults({ entity: "HEADER", context, commit }).values.AMOUNT;

  expect([false, false, true, true, false].map(amount)).toEqual([100, 100, 100, 101, 102]);
});
