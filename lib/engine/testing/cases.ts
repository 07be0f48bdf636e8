import Big from "big.js";
import { expect } from "vitest";
import { createEngine, ProblemError } from "@/lib";

const isPlain = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Lays a case's setup or data over its file's: lists are joined, and objects merged. */
export function overlay(base, extra) {
  if (Array.isArray(base) && Array.isArray(extra)) return base.concat(extra);
  if (!isPlain(base) || !isPlain(extra)) return extra ?? base;

  const merged = { ...base };
  for (const [key, value] of Object.entries(extra)) merged[key] = overlay(base[key], value);
  return merged;
}

/** The problems that something is refused with. It fails the test if it is not refused. */
export async function problemsOf(attempt) {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof ProblemError) return error.problems;
    throw error;
  }
  return expect.unreachable("It should have been refused.");
}

const MONEY = ["listPrice", "sellingPrice", "total", "freight", "amount"];

/** "90" and "90.00" are one amount. */
const sameMoney = (expected, actual) => typeof actual === "string" && Big(actual).eq(expected);

function sameAdjustments(expected, actual) {
  const isThere = ({ modifier, amount }) =>
    actual.some(
      (each) => each.modifier === modifier && (!amount || sameMoney(amount, each.amount)),
    );
  return actual.length === expected.length && expected.every(isThere);
}

/** A case names the messages that must be there, and allows others. Adjustments may be in any order. */
function matcherFor(expected, key?) {
  if (key === "messages")
    return expect.arrayContaining(expected.map((each) => expect.objectContaining(each)));
  if (key === "adjustments") return expect.toSatisfy((actual) => sameAdjustments(expected, actual));
  if (MONEY.includes(key) && typeof expected === "string")
    return expect.toSatisfy((actual) => sameMoney(expected, actual), expected);
  if (Array.isArray(expected)) return expected.map((each) => matcherFor(each));
  if (!isPlain(expected)) return expected;

  return Object.fromEntries(
    Object.entries(expected).map(([name, value]) => [name, matcherFor(value, name)]),
  );
}

export async function checkCase(file, { setup, data, request, problem, expect: expected }) {
  async function run() {
    const engine = await createEngine(overlay(file.setup, setup), overlay(file.data, data));
    return request && engine[file.call](request);
  }

  if (problem) expect((await problemsOf(run)).map(({ code }) => code)).toContain(problem);
  else expect(await run()).toMatchObject(matcherFor(expected));
}
