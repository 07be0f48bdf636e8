import { expect, test } from "vitest";
import { loadSandbox } from ".";

const scope = { entity: "E", attribute: "A", today: "2027-03-01", record: {} };
const PATIENT = { runMilliseconds: 30_000, callMilliseconds: 30_000 };

async function runner(limits = PATIENT) {
  const sandbox = await loadSandbox(limits);
  return (body) => sandbox.startCall()(body, scope);
}

test("nothing of the host is in reach", async () => {
  const run = await runner();
  const names = ["process", "require", "fetch", "setTimeout", "host", "std", "os"];

  expect(run(`return [${names.map((name) => `typeof ${name}`)}]`)).toEqual(
    names.map(() => "undefined"),
  );
  expect(run("return lookup.constructor('return typeof process')()")).toBe("undefined");
});

test("nothing survives from one run to the next", async () => {
  const run = await runner();

  run("globalThis.left = 1; Array.prototype.left = 1;");
  expect(run("return [typeof left, typeof [].left]")).toEqual(["undefined", "undefined"]);
});

test.each([
  ["a loop inside a built-in", "Array.prototype.indexOf.call({ length: 2 ** 53 }, 1)"],
  ["a regular expression that backtracks", "/(a+)+$/.test('a'.repeat(60) + 'b')"],
  ["a loop that catches everything", "for (;;) try { for (;;) {} } catch {}"],
])("%s is stopped, and the next function runs", async (_, body) => {
  const [hasty, patient] = [await runner({ ...PATIENT, runMilliseconds: 50 }), await runner()];

  expect(() => hasty(body)).toThrow("stopped after 50 ms");
  expect(patient("return 1")).toBe(1);
});

test.each([
  [
    "64 MB",
    "const all = []; for (let i = 0; i < 64; i++) all.push(new ArrayBuffer(2 ** 20)); return 1",
    /memory/,
  ],
  ["endless recursion", "(function down() { down(); })()", /stack/],
  ["recursion in the parser", "eval('('.repeat(1e5))", /stack/],
  ["a huge result", "return 'x'.repeat(1e6)", /100,000 characters/],
])("%s is refused, and the next function runs", async (_, body, cause) => {
  const run = await runner();

  expect(() => run(body)).toThrow(cause);
  expect(run("return 1")).toBe(1);
});

test("many hard stops in a row, deep in the stack, wear nothing out", async () => {
  const [hasty, patient] = [await runner({ ...PATIENT, runMilliseconds: 8 }), await runner()];
  const deep = (bottom) =>
    `function down(n) { if (n) return down(n - 1) + 1; ${bottom} } return down(400);`;

  for (let count = 0; count < 150; count++)
    expect(() => hasty(deep("for (;;) {}"))).toThrow("stopped");
  expect(patient(deep("return 0;"))).toBe(400);
});

test("the functions of one call share one allowance", async () => {
  const run = (await loadSandbox({ runMilliseconds: 30, callMilliseconds: 20 })).startCall();

  expect(() => run("for (;;) {}", scope)).toThrow("stopped");
  expect(() => run("return 1", scope)).toThrow("used up");
});

test("a function that overruns is given up on, and the others still run", async () => {
  const run = (await loadSandbox({ runMilliseconds: 300, callMilliseconds: 60_000 })).startCall();
  const scope = { record: {}, today: "2027-03-01" };

  const failures = Array.from({ length: 50 }, () => {
    try {
      return run("for (;;) {}", scope);
    } catch (error) {
      return error.message;
    }
  });

  expect(failures.filter((text) => text.includes("was stopped")).length).toBeLessThanOrEqual(2);
  expect(failures.at(-1)).toContain("is not run again");
  expect(run("return 1;", scope)).toBe(1);
});
