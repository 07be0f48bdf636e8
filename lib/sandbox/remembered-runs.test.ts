import { expect, test } from "vitest";
import { loadSandbox } from ".";

const sandbox = await loadSandbox();

const run = (body, scope, within = sandbox) =>
  within.startCall()(body, {
    entity: "E",
    attribute: "A",
    today: "2027-03-01",
    record: {},
    ...scope,
  });

test("a run with the same answers is not run again, so it needs no time", async () => {
  const body = 'let sum = 0; while (sum < 1e6) sum++; return profile("RATE");';
  const patient = await loadSandbox({ runMilliseconds: 30_000, callMilliseconds: 30_000 });
  const hasty = await loadSandbox({ runMilliseconds: 1, callMilliseconds: 30_000 });

  expect(run(body, { profile: () => 7 }, patient)).toBe(7);
  expect(run(body, { profile: () => 7 }, hasty)).toBe(7);
  expect(() => run(body, { profile: () => 8 }, hasty)).toThrow("stopped after 1 ms");
});

test("a repeated run asks the host everything again, once, and follows a changed answer", () => {
  const body =
    'log("start"); const rate = profile("RATE"); return rate > 1 ? rate * nextval("S") : lookup("X", "k");';
  const asked = [];
  let next = 1;

  const scope = (rate) => ({
    log: (text) => void asked.push(text),
    profile: () => (asked.push("profile"), rate),
    nextval: () => (asked.push("nextval"), next++),
    lookup: () => (asked.push("lookup"), "found"),
  });

  expect([10, 10, 1, 1, 10].map((rate) => run(body, scope(rate)))).toEqual([
    10,
    20,
    "found",
    "found",
    30,
  ]);
  expect(asked).toEqual(
    ["nextval", "nextval", "lookup", "lookup", "nextval"].flatMap((last) => [
      "start",
      "profile",
      last,
    ]),
  );
});

test("another record or day is another run", () => {
  const body = "return record.X + today;";

  expect(run(body, { record: { X: "a" } })).toBe("a2027-03-01");
  expect(run(body, { record: { X: "b" } })).toBe("b2027-03-01");
  expect(run(body, { record: { X: "b" }, today: "2028-01-01" })).toBe("b2028-01-01");
});

test("no run sees what an earlier one left, however much memory that took", () => {
  for (let round = 0; round < 20; round++) {
    const body = `
      const before = [globalThis.left, Object.prototype.left, new Uint8Array(3e6).includes(${round || 1})].filter(Boolean).length;
      globalThis.left = Object.prototype.left = Array.from({ length: ${round * 3000} }, (_, index) => ({ index }));
      new Uint8Array(3e6).fill(${round + 1});
      return before;`;

    expect(run(body)).toBe(0);
  }
});

test("a large extra is read afresh in each run, and can be changed like any variable", () => {
  const run = sandbox.startCall();
  const body = "attributes.SIZE += 1; steps = 5; return attributes.SIZE * steps";

  const sizes = [1, 2, 1].map((SIZE) =>
    run(body, { today: "2027-03-01", record: {}, extras: { attributes: { SIZE }, steps: {} } }),
  );
  expect(sizes).toEqual([10, 15, 10]);
});
