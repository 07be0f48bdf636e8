import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeTransaction } from "@/db/transactions";
import { connectEngine, ProblemError, ServerError } from "@/lib";
import { handleRequest } from "@/lib/server/api/handle-request";
import { removeSample } from "@/lib/services/administration/sample-company/remove-sample";
import { apiValue, laptops } from "@/lib/testing/api";
import { newCaller, scratchDirectory, valueOf } from "@/lib/testing/app";
import { pauseSeconds } from "./follower";

const orderOf = (CUSTOMER, line = { ITEM: "AS61200", QUANTITY: 5 }, header = {}) => ({
  type: "ORDER",
  header: { values: { CUSTOMER, ...header } },
  lines: [{ values: line }],
  promise: false,
});

/** The API on a real database. `outage` is the status that it gives in place of any answer. */
async function serve() {
  const site = { caller: await newCaller(), sent: [], outage: undefined, url: "" };

  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const call = { method, url, headers, body: await buffer(request) };

    const reply = site.outage
      ? { status: site.outage, headers: {}, body: "<html>" }
      : handleRequest(site.caller, call, { needs() {} });

    site.sent.push({ url, ...reply });
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());

  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` });
}

async function connect({ url }, options = {}) {
  const engine = await connectEngine({ url, refreshSeconds: 3600, ...options });

  onTestFinished(() => engine.close());
  return engine;
}

const write = ({ caller: { db } }, sql) => writeTransaction(db, () => db.$client.exec(sql));

test("after each kind of change to the data, it answers as the server does", async () => {
  const site = await serve();
  const engine = await connect(site);

  const orders = [
    orderOf("HARBOR"),
    orderOf("QUILLON"),
    orderOf("HARBOR", { ITEM: "DS27040" }, { CURRENCY: "GBP" }),
    orderOf("HARBOR", { ITEM: "CB06000", QUANTITY: 3, UOM: "FT" }),
  ];
  const spendLimit = { ...orderOf("QUILLON", { ITEM: "AS61200", QUANTITY: 29 }), orderId: "A" };

  const changes = [
    () => {},
    () =>
      apiValue(site.caller, "/records/CUSTOMER", {
        records: [{ key: "HARBOR", fields: { PAYMENT_TERMS: "NET_60" } }],
      }),
    () => engine.completeDocument({ ...spendLimit, commit: true }),
    () => write(site, "update currency_rates set rate = rate * 2"),
    () => write(site, "update unit_factors set factor = factor * 3"),
    () => write(site, "delete from limit_uses"),
    () => write(site, "delete from currency_rates"),
    () => write(site, "update records set key = 'MOVED' where key = 'QUILLON'"),
    () => valueOf(removeSample(site.caller, {})),
  ];
  const states = new Set();

  for (const change of changes) {
    await change();
    await engine.refresh();
    site.sent.length = 0;

    const here = await Promise.all(orders.map((order) => engine.completeDocument(order)));

    expect(here).toEqual(
      await Promise.all(orders.map((order) => apiValue(site.caller, "/documents", order))),
    );
    expect(site.sent).toEqual([]);
    states.add(JSON.stringify(here));
  }

  expect(states.size).toBe(changes.length);
});

test("a refresh fetches only what has changed, however many pages that takes", async () => {
  const site = await serve();
  const engine = await connect(site);

  async function refreshed() {
    site.sent.length = 0;
    await engine.refresh();

    const [release, ...pages] = site.sent;
    return [release.status, ...pages.map(({ body }) => JSON.parse(body).changes.length)];
  }

  const feed = (count, prefix) =>
    apiValue(site.caller, "/records/CUSTOMER", {
      records: Array.from({ length: count }, (_, at) => ({
        key: prefix + at,
        name: "N",
        fields: { FOB: "ORIGIN" },
      })),
    });

  expect(await refreshed()).toEqual([304, 0]);

  await feed(1, "A");
  expect(await refreshed()).toEqual([304, 1]);

  await feed(5000, "B");
  await feed(2, "C");
  expect(await refreshed()).toEqual([304, 5000, 2]);

  for (const each of [engine, await connect(site)]) {
    const { messages } = await each.applyDefaults({ entity: "HEADER", values: { CUSTOMER: "C1" } });
    expect(messages).toEqual([]);
  }
});

test("it starts over when the server has another database, as after a restore", async () => {
  const site = await serve();
  const restored = await newCaller();
  const add = (caller, key) =>
    apiValue(caller, "/records/CUSTOMER", { records: [{ key, name: key }] });

  await add(site.caller, "LOST");
  const engine = await connect(site);

  await add(restored, "FOUND");
  site.caller = restored;
  await engine.refresh();

  const faults = async (CUSTOMER) =>
    (await engine.applyDefaults({ entity: "HEADER", values: { CUSTOMER } })).messages.map(
      ({ code }) => code,
    );

  expect([await faults("LOST"), await faults("FOUND")]).toEqual([["UNKNOWN_RECORD"], []]);
});

test("calls that commit or promise go to the server, and refusals keep their form", async () => {
  const engine = await connect(await serve());
  const draw = (idempotencyKey) =>
    engine.applyDefaults({ entity: "HEADER", commit: true }, { idempotencyKey });

  const drawn = [await draw("a"), await draw("a"), await draw("b")];
  expect(drawn.map(({ values }) => values.ORDER_NUMBER)).toEqual(["66001", "66001", "66002"]);

  const promised = await engine.completeDocument({ ...orderOf("HARBOR"), promise: true });
  expect(promised.promising.lines[0].answer.ship_date).toMatch(/^\d{4}-/);

  expect(await engine.promiseDates({ lines: [] })).toMatchObject({
    return_status: "E",
    problems: [{ path: "lines" }],
  });

  for (const rest of [{}, { commit: true, orderId: "A" }])
    await expect(engine.price(laptops("two", rest))).rejects.toThrow(ProblemError);
});

test("in an outage it goes on without promise dates, and says how old its copy is", async () => {
  const site = await serve();
  const engine = await connect(site);
  const { checkedAt } = engine.freshness;

  site.outage = 502;
  await expect(engine.refresh()).rejects.toThrow("The server answered 502.");
  expect(engine.freshness).toMatchObject({ release: 1, checkedAt, error: { status: 502 } });

  site.sent.length = 0;

  for (let order = 0; order < 3; order++) {
    const { pricing, promising } = await engine.completeDocument({
      ...orderOf("QUILLON"),
      promise: true,
    });
    expect([pricing.total, promising.lines[0].skipped]).toEqual([
      expect.stringMatching(/^\d/),
      expect.stringContaining("cannot be reached"),
    ]);
  }

  expect(site.sent).toHaveLength(1);
  await expect(engine.applyDefaults({ entity: "HEADER", commit: true })).rejects.toThrow(
    ServerError,
  );

  site.outage = undefined;
  await engine.refresh();
  expect(engine.freshness.error).toBeUndefined();
});

test("a revoked key is no outage, and is not hidden", async () => {
  const site = await serve();
  const engine = await connect(site);

  site.outage = 401;
  await expect(
    engine.completeDocument({ ...orderOf("HARBOR"), promise: true }),
  ).rejects.toMatchObject({ status: 401 });
});

test("it starts from a file only if that is a whole copy of the same server", async () => {
  const [site, other] = [await serve(), await serve()];
  const copyFile = path.join(scratchDirectory(), "new", "copy.json");
  const onError = vi.fn();

  const { checkedAt } = (await connect(site, { copyFile })).freshness;
  site.outage = other.outage = 503;

  expect((await connect(site, { copyFile })).freshness).toMatchObject({
    checkedAt,
    error: { status: 503 },
  });

  await expect(connect(other, { copyFile, onError })).rejects.toThrow(ServerError);
  expect(onError.mock.lastCall[0].message).toContain("is a copy of");

  writeFileSync(copyFile, '{"format":1,');
  site.outage = undefined;

  expect((await connect(site, { copyFile, onError })).freshness.release).toBe(1);
  expect(onError.mock.lastCall[0].message).toContain("cannot be read");
});

test("the pause doubles with each failure up to two minutes, and heeds Retry-After", () => {
  vi.spyOn(Math, "random").mockReturnValue(1);

  expect([0, 1, 2, 4, 2000].map((failures) => pauseSeconds(10, failures))).toEqual([
    10, 20, 40, 120, 120,
  ]);
  expect(pauseSeconds(1, 1, new ServerError("", 503, 30))).toBe(30);
});
