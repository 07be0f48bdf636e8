import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { Server } from "./support/server";
import { invite, keyWith } from "./support/team";
import { expect, test } from "./support/test";

const HEADER = { entity: "HEADER", values: { CUSTOMER: "HARBOR" } };
const COMMIT = { ...HEADER, commit: true };

async function call(server, route, body, headers = {}) {
  const response = await fetch(`${server.url}/api/v1/${route}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });

  return { status: response.status, headers: response.headers, body: await response.json() };
}

const statusOf = async (server, route, headers = {}) => {
  const response = await fetch(server.url + route, { headers });

  await response.arrayBuffer();
  return response.status;
};

async function metric(server, name, headers = {}) {
  const lines = (await (await fetch(`${server.url}/api/metrics`, { headers })).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length));
}

const WRITES_WAITING = 'orderwright_queue_depth{lane="write"}';

/** Takes the write lock as an import does, and gives the function that lets it go. */
function lock(server) {
  const client = new Sqlite(server.database);

  client.exec("begin immediate");
  return () => client.close();
}

test("while the database is locked, commits queue up to a limit and all else is answered", async ({
  server,
}) => {
  const unlock = lock(server);
  const commits = Array.from({ length: 3 }, () => call(server, "defaults", COMMIT));

  await expect.poll(() => metric(server, WRITES_WAITING)).toBeGreaterThanOrEqual(2);

  expect((await call(server, "defaults", HEADER)).status).toBe(200);
  expect([await statusOf(server, "/api/health"), await statusOf(server, "/rules")]).toEqual([
    200, 200,
  ]);

  // Seventeen of these are more than a lane holds.
  const feed = { records: [{ key: "K", name: "N".repeat(8_000_000) }] };
  const feeds = Array.from({ length: 17 }, () => call(server, "records/CUSTOMER", feed));
  const refused = await Promise.race(feeds);

  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "1"]);

  unlock();
  await Promise.all(feeds);

  const numbers = (await Promise.all(commits)).map(({ body }) => body.values.ORDER_NUMBER);
  expect(numbers.sort()).toEqual(["66001", "66002", "66003"]);
});

test("threads that end are replaced, and only the call that one was in fails", async () => {
  const server = new Server();

  server.env = { NODE_OPTIONS: `--import=${path.resolve("e2e/support/end-threads.mjs")}` };
  await server.start();

  const unlock = lock(server);
  const commits = Array.from({ length: 3 }, () => call(server, "defaults", COMMIT));

  // One call is in the thread. The other two wait, with the chore that trims the log.
  await expect.poll(() => metric(server, WRITES_WAITING)).toBeGreaterThanOrEqual(3);
  server.signal("SIGUSR2");

  // The signal has been acted on by the time the next request is answered.
  await statusOf(server, "/api/health");
  unlock();

  const answers = (await Promise.all(commits)).map(
    ({ status, body }) => body.values?.ORDER_NUMBER ?? status,
  );

  expect(answers.sort()).toEqual([500, "66001", "66002"]);
  expect((await call(server, "defaults", HEADER)).body.values.ORDER_NUMBER).toBe("66003");
  expect(await statusOf(server, "/rules")).toBe(200);

  await server.dispose();
});

test("the metrics need a key, and count calls by route", async ({ server }) => {
  invite(server, "admin");
  const key = keyWith(server, "evaluate");

  expect(await statusOf(server, "/api/metrics")).toBe(401);

  const read = (name) => metric(server, name, key);
  const refusals = 'orderwright_calls_total{route="/promise/batch",status="400"}';

  for (let sent = 0; sent < 2; sent++) await call(server, "promise/batch", {}, key);
  const before = await read(refusals);
  await call(server, "promise/batch", {}, key);

  expect(await read(refusals)).toBe(before + 1);
  expect(await read('orderwright_call_seconds_sum{route="/promise/batch"}')).toBeGreaterThan(0);
  expect(await read("orderwright_live_release")).toBe(1);
});

test(
  "three embedded services follow the server, and go on without it",
  { tag: "@sweep" },
  async () => {
    const server = new Server();
    await server.start();

    const key = keyWith(server, "evaluate");
    const order = {
      type: "ORDER",
      header: { values: HEADER.values },
      lines: [{ values: { ITEM: "AS54999", QUANTITY: 3 } }],
      promise: false,
    };

    async function startService(name) {
      const words = [
        server.url,
        key.authorization.slice(7),
        path.join(server.directory, `${name}.json`),
      ];
      const service = fork("e2e/support/order-service.mjs", words, { execArgv: [] });

      await once(service, "message");
      return service;
    }

    const startAll = () => Promise.all(["a", "b", "c"].map(startService));
    const answersOf = (services) =>
      Promise.all(services.map(async (each) => (each.send(order), await once(each, "message"))[0]));

    let services = await startAll();

    writeFileSync(
      path.join(server.directory, "prices.csv"),
      "Price List,Item,Price\nWholesale 2027,AS54999,1000",
    );
    expect(server.run("import", "prices.csv").status).toBe(0);
    expect(server.run("generate", "--override", "New price").status).toBe(0);
    await call(server, "records/CUSTOMER", {
      records: [{ key: "HARBOR", fields: { SALES_CHANNEL: "DIRECT" } }],
    });

    const { body: expected } = await call(server, "documents", order, key);

    expect(expected).toMatchObject({
      release: 2,
      header: { values: { SALES_CHANNEL: "DIRECT" } },
      pricing: { listTotal: "3000.00" },
    });
    await expect.poll(() => answersOf(services)).toEqual([expected, expected, expected]);

    await server.stop();
    expect(await answersOf(services)).toEqual([expected, expected, expected]);

    for (const each of services) each.kill("SIGKILL");
    services = await startAll();

    expect(await answersOf(services)).toEqual([expected, expected, expected]);

    for (const each of services) each.kill();
    await server.dispose();
  },
);
