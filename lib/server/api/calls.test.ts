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
import { PROMISING_SCHEMAS } from "./schemas";

const order = (more = {}) => ({ entity: "HEADER", values: { CUSTOMER: "HARBOR" }, ...more });
const keyed = (key) => ({ "idempotency-key": key });
const numberOf = ({ values }) => values.ORDER_NUMBER;

const atpLine = (more) => ({
  action: 110,
  identifier: "L1",
  inventory_item_id: "AS54999",
  quantity_ordered: 1,
  quantity_uom: "EA",
  source_organization_id: "M1",
  customer_id: "HARBOR",
  delivery_lead_time: 0,
  requested_ship_date: addDays(today(), 60),
  latest_acceptable_date: addDays(today(), 90),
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
