import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { idempotencyKeys } from "@/db/schema/calls";
import { addDays } from "@/lib/engine/model/days";
import { loadSandbox } from "@/lib/sandbox";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { daysAgo, today } from "@/lib/services/core/environment";
import { saveFunction } from "@/lib/services/defaulting/functions";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { tidyUp } from "@/lib/services/evaluation/calls/tidy-up";
import { apiValue, callApi } from "@/lib/testing/api";
import { emptyCaller, newCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { examplesFor } from "./examples";
import { PROMISING_SCHEMAS } from "./schemas";

const order = (more = {}) => ({ entity: "HEADER", values: { CUSTOMER: "HARBOR" }, ...more });
const keyed = (key) => ({ "idempotency-key": key });
const numberOf = ({ values }) => values.ORDER_NUMBER;

const atpLine = (more) => ({
  ...{
    action: 110,
    identifier: "L1",
    inventory_item_id: "AS54999",
    quantity_ordered: 1,
    quantity_uom: "EA",
  },
  ...{
    source_organization_id: "M1",
    customer_id: "HARBOR",
    delivery_lead_time: 0,
    requested_ship_date: addDays(today(), 60),
    latest_acceptable_date: addDays(today(), 90),
  },
  ...more,
});

test("a call runs on the live release or on a named one, and never on the draft", async () => {
  const caller = await newCaller();
  const fobOf = async (query = "") => {
    const { release, values } = await apiValue(caller, `/defaults${query}`, order());
    return [release, values.FOB];
  };

  valueOf(saveRule(caller, newRule("FOB", [{ type: "constant", value: "PORT" }])));
  expect(await fobOf()).toEqual([1, "DESTINATION"]);

  valueOf(generateRelease(caller, { override: "A test" }));
  expect([await fobOf(), await fobOf("?release=1")]).toEqual([
    [2, "PORT"],
    [1, "DESTINATION"],
  ]);
});

test("the live release has an ETag that changes with it, and can be imported as a setup", async () => {
  const caller = await newCaller();
  const { headers, body } = await callApi(caller, "/releases/live");
  const poll = () =>
    callApi(caller, "/releases/live", undefined, { "if-none-match": `W/${headers.get("etag")}` });

  expect((await poll()).status).toBe(304);
  expect(Object.keys(await countsOf(importText(caller, JSON.stringify(body))))).toEqual([
    "unchanged",
  ]);

  await importText(caller, "Item,Price\nAS54999,1\n", { as: "price-lines:USA_1998" });
  valueOf(generateRelease(caller, { override: "A test" }));

  expect((await poll()).body.release).toBe(2);
  expect(await apiValue(caller, "/releases/1")).toEqual(body);
});

test("a release that does not use Net Order Amount has no link that 0.1.0 would refuse", async () => {
  const { pricing } = await apiValue(await emptyCaller(), "/releases/live");

  expect(pricing.links.filter(({ method }) => method === "engine")).toMatchObject([
    { attribute: "VOLUME.ORDER_AMOUNT" },
  ]);
});

describe("a call that commits", () => {
  test("draws its number once, however often it is sent with its key", async () => {
    const caller = await newCaller();
    const commit = (key, more?) =>
      callApi(caller, "/defaults", order({ commit: true, ...more }), keyed(key));

    expect(await apiValue(caller, "/defaults", order(), keyed("a"))).toMatchObject({
      committed: false,
    });
    expect((await commit("a", { entity: "NOPE" })).status).toBe(400);

    const [first, again, other] = [await commit("a"), await commit("a"), await commit("b")];
    expect([first, again, other].map(({ body }) => numberOf(body))).toEqual([
      "66001",
      "66001",
      "66002",
    ]);
    expect([first, again].map(({ headers }) => headers.get("idempotent-replayed"))).toEqual([
      null,
      "true",
    ]);
    expect(again.body).toEqual({ ...first.body, committed: true });

    expect((await commit("a", { trace: true })).body).toMatchObject({
      status: 422,
      problems: [{ code: "KEY_REUSED" }],
    });
  });

  test.each([
    ["abc", '"abc"'],
    ['"abc"', "abc"],
    ['a"b\\c', '"a\\"b\\\\c"'],
    ["k".repeat(255), `"${"k".repeat(255)}"`],
  ])("takes a key with and without quotation marks for the same (%#)", async (first, second) => {
    const caller = await newCaller();
    const commit = (key, more?) =>
      callApi(caller, "/defaults", order({ commit: true, ...more }), keyed(key));

    await commit(first);
    expect(numberOf((await commit(second)).body)).toBe("66001");
    expect((await commit(second, { trace: true })).status).toBe(422);
  });

  test("gets its own answer where 0.1.0 stored both spellings of its key", async () => {
    const caller = await newCaller();
    const commit = async (key) =>
      numberOf(await apiValue(caller, "/defaults", order({ commit: true }), keyed(key)));

    await commit("other");
    await commit("abc");
    caller.db.$client.exec(`update idempotency_keys set key = '"abc"' where key = 'other'`);

    expect([await commit('"abc"'), await commit("abc")]).toEqual(["66001", "66002"]);
  });

  test("has its key forgotten after a week", async () => {
    const caller = await newCaller();
    const commit = () => apiValue(caller, "/defaults", order({ commit: true }), keyed("a"));
    await commit();

    caller.db
      .update(idempotencyKeys)
      .set({ at: daysAgo(8) })
      .run();
    tidyUp(caller);
    expect(numberOf(await commit())).toBe("66002");
  });

  test("in a batch stands alone, and the batch is repeated as a whole", async () => {
    const caller = await newCaller();
    const batch = {
      requests: [
        order({ commit: true }),
        order({ commit: true, values: { NOPE: 1 } }),
        5,
        order({ commit: true }),
      ],
    };

    const { results } = await apiValue(caller, "/defaults/batch", batch, keyed("a"));
    expect(results.map(({ status, result }) => (result ? numberOf(result) : status))).toEqual([
      "66001",
      400,
      400,
      "66002",
    ]);

    expect((await apiValue(caller, "/defaults/batch", batch, keyed("a"))).results).toEqual(results);
    expect(numberOf(await apiValue(caller, "/defaults", order()))).toBe("66003");
  });

  test("books stock, and a refused booking does not use its key up", async () => {
    const caller = await newCaller();
    const book = (line) => callApi(caller, "/promise", { lines: [atpLine(line)] }, keyed("a"));

    expect((await book({ quantity_uom: "NOPE" })).body).toMatchObject({
      status: 422,
      return_status: "E",
    });
    expect((await book({ quantity_ordered: 1e7 })).body).toMatchObject({
      committed: false,
      bookings: [],
    });
    expect((await book({})).body).toMatchObject({
      committed: true,
      bookings: [{ identifier: "L1" }],
    });

    const detailed = await apiValue(caller, "/promise", {
      lines: [atpLine({ action: 100, insert_flag: 1 })],
    });
    expect(PROMISING_SCHEMAS.result.parse(detailed)).toEqual({ ...detailed, committed: false });
  });
});

describe("a bad request", () => {
  const lines = (count) => Array(count).fill({});

  test.each(
    [
      ["/defaults", "{", 400, "not JSON"],
      ["/defaults", "", 400, "not JSON"],
      ["/defaults", [], 400, "A request is a JSON object."],
      ["/defaults", null, 400, "A request is a JSON object."],
      ["/defaults", {}, 400, "entity: This is required."],
      ["/defaults", order({ context: null }), 400, "context: "],
      ["/defaults", order({ context: { today: "1/2/3" } }), 400, "context.today: "],
      ["/defaults", order({ comit: true }), 400, "comit"],
      [
        "/defaults",
        '{"entity":"HEADER","values":{"__proto__":{"FOB":1}}}',
        400,
        "values.__proto__: ",
      ],
      ["/defaults?release=9", order(), 404, "release: There is no release 9."],
      ["/defaults?release=x", order(), 400, "release: "],
      ["/defaults?relase=1", order(), 400, "relase: "],
      [
        "/defaults",
        `{"values":${"[".repeat(100_000)}${"]".repeat(100_000)}}`,
        413,
        "nested at most 32 deep",
      ],
      ["/defaults", order({ values: { PO_NUMBER: "x".repeat(9 * 2 ** 20) } }), 413, "at most 8 MB"],
      [
        "/documents",
        { type: "ORDER", lines: lines(5001) },
        413,
        "lines: A list has at most 5,000 items.",
      ],
      [
        "/documents",
        { type: "ORDER", lines: Array(200).fill({ payments: lines(50) }) },
        413,
        "5,000 payments in all",
      ],
      ["/documents", { type: "ORDER", lines: lines(250), trace: true }, 413, "trace: "],
      ["/documents/batch", { requests: lines(1001) }, 413, "at most 1,000 requests"],
      [
        "/documents/batch",
        { requests: Array(3).fill({ lines: lines(2000) }) },
        413,
        "5,000 lines in all",
      ],
      ["/documents/batch", { request: [] }, 400, "requests: "],
      ["/promise", { lines: [{ action: 100 }] }, 422, "lines[0].inventory_item_id: "],
      ["/records/NOPE", { records: [] }, 404, "object: There is no object"],
      ["/records/CUSTOMER?limit=0", undefined, 400, "limit: "],
      ["/supply-demand", null, 400, ""],
      ["/price", undefined, 405, "Use POST"],
      ["/nothing", undefined, 404, "no such route"],
    ].map(([path, body, status, detail]) => ({ path, body, status, detail })),
  )("to $path gets $status: $detail", async ({ path, body, status, detail }) => {
    const answer = await callApi(await emptyCaller(), path, body);

    expect(answer.headers.get("content-type")).toBe("application/problem+json");
    expect(answer).toMatchObject({
      status,
      body: { status, detail: expect.stringContaining(detail) },
    });
  });

  test("of any shape gets a result or a problem, and never a 500", async () => {
    const caller = await newCaller();
    const examples = Object.values(examplesFor(caller)).filter(({ body }) => body);
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom("__proto__", "9999-12-31", "0000-01-01", 1e308, -1, 1e-300, { toString: 1 }),
    );

    /** The body with one of its values replaced. */
    function spoil(body, [choice, ...rest], value) {
      const keys = typeof body === "object" && body !== null ? Object.keys(body) : [];
      if (choice === undefined || keys.length === 0) return value;

      const key = keys[choice % keys.length];
      return Object.assign(structuredClone(body), { [key]: spoil(body[key], rest, value) });
    }

    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...examples),
        fc.array(fc.nat(50), { minLength: 1, maxLength: 7, size: "max" }),
        junk,
        async ({ path, body }, steps, value) => {
          const answer = await callApi(
            caller,
            path.replace("/api/v1", ""),
            spoil(body, steps, value),
          );
          expect(Math.max(answer.status, answer.body.results?.[0]?.status ?? 0)).toBeLessThan(500);
        },
      ),
      { seed: 7, numRuns: 1500 },
    );
  });
});

test("a function that never ends fails on every line, without stopping the other rules", async () => {
  const caller = await newCaller();
  const { code } = valueOf(
    saveFunction(caller, { name: "Endless", entity: "LINE", body: "for (;;) {}" }),
  );

  valueOf(
    saveRule(
      caller,
      newRule("SHIPPING_INSTRUCTIONS", [{ type: "function", function: code }], { entity: "LINE" }),
    ),
  );
  valueOf(
    generateRelease(
      { ...caller, sandbox: await loadSandbox({ runMilliseconds: 5, callMilliseconds: 5000 }) },
      { override: "A test" },
    ),
  );

  const document = { type: "ORDER", lines: Array(100).fill({}) };
  const { results } = await apiValue(caller, "/documents/batch", {
    requests: [document, document],
  });
  const messages = results.flatMap(({ result }) =>
    result.lines.map((line) => line.messages[0].text),
  );

  expect(messages.filter((text) => text.includes("was stopped")).length).toBeLessThanOrEqual(2);
  expect(
    messages.filter((text) => text.includes("is not run again")).length,
  ).toBeGreaterThanOrEqual(198);
  expect(numberOf(results[1].result.header)).toBe("66001");
});
