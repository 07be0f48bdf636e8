import packaged from "@jitl/quickjs-singlefile-cjs-release-sync";
import fc from "fast-check";
import { newQuickJSWASMModuleFromVariant } from "quickjs-emscripten-core";
import { afterEach, expect, test, vi } from "vitest";
import { loadSandbox } from ".";

const ZONES = ["UTC", "America/Los_Angeles", "Pacific/Kiritimati", "Asia/Kathmandu"];

afterEach(() => void vi.unstubAllEnvs());

async function runIn(zone, expression) {
  const sandbox = await loadSandbox({ runMilliseconds: 30_000, callMilliseconds: 30_000 });
  vi.stubEnv("TZ", zone);

  // A run that is remembered would not be made again, so each zone has a body of its own.
  return sandbox.startCall()(`return ${expression} // ${zone}`, {
    today: "2027-03-01",
    record: {},
  });
}

test("these tests can change the host's zone", () => {
  vi.stubEnv("TZ", "Asia/Kathmandu");
  expect(new Date("2027-03-01").getTimezoneOffset()).toBe(-345);
});

test.each([
  ["Date()", "Mon Mar 01 2027 00:00:00 GMT+0000"],
  ["[new Date().getDate(), new Date().getDay(), new Date().getHours()]", [1, 1, 0]],
  ["new Date(2027, 2, 14, 2, 30).toISOString()", "2027-03-14T02:30:00.000Z"],
  ["new Date('March 14, 2027').toISOString()", "2027-03-14T00:00:00.000Z"],
  ["new Date('2027-03-14T02:30+01:00').toLocaleString()", "03/14/2027, 01:30:00 AM"],
  ["new (new Date().constructor)().toISOString()", "2027-03-01T00:00:00.000Z"],
  ["new (class extends Date { day = this.getDate() })().day", 1],
  ["[new Date() instanceof Date, Date.now() === Date.parse(today)]", [true, true]],
])("%s is the same in every zone", async (expression, expected) => {
  for (const zone of ZONES) expect(await runIn(zone, expression)).toEqual(expected);
});

const TEXTS = fc
  .tuple(
    fc.constantFrom(
      ...["2027-03-14", "2027-03", "2027", "+012027-11-07", "2027-13-01", "2027-3-4", "2027/03/14"],
      ...[
        "3/14/2027",
        "14 Mar 2027",
        "Sun, 14 Mar 2027",
        "March 14, 27",
        "14-MAR-2027",
        "soon",
        "",
      ],
    ),
    fc.constantFrom(
      "",
      "T02:30",
      "T23:59:59.5",
      "T24:00",
      "T02:30-08:00",
      " 02:30",
      " 2:30:15 PM",
      " ",
    ),
    fc.constantFrom("", "", "Z", "+05:30", " -0800", " GMT", " GMT+0100 (CET)", " PST", " +02"),
  )
  .map((parts) => JSON.stringify(parts.join("")));

const MAKERS = [
  ...new Set(fc.sample(TEXTS, { seed: 3, numRuns: 3000 })),
  ...["2027, 2", "99, 12, 32, 25", "-1, 0", "NaN, 1", "0", "-1e14", "8.64e15", "null", "undefined"],
  ...["true", "new Date(1234)", "['3/14/2027']", "new String('3/14/2027')", "new Number(5)", "{}"],
];

test("in every zone, Date does what QuickJS's own does in UTC", async () => {
  const made = `[${MAKERS.map((each) => `new Date(${each}).getTime()`)}].map(String)`;
  const used = `Object.getOwnPropertyNames(Date.prototype).sort().slice(1).flatMap((name) =>
    [1804991400123, 1825632000000, -1e14, 8.64e15, NaN].map((time) => {
      try { return name + " " + new Date(time)[name](3, 4); } catch { return name + " throws"; }
    }))`;

  const plain = await newQuickJSWASMModuleFromVariant(packaged);

  for (const expression of [made, used]) {
    vi.stubEnv("TZ", "UTC");
    const expected = plain.evalCode(expression);

    for (const zone of ZONES) expect(await runIn(zone, expression)).toEqual(expected);
  }
});
