// Uses the last build as a team would, and keeps what it stored, for every later version to open.
//   node scripts/keep-fixture.mjs      (once for each version that changes a stored format)
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "./project.mjs";

const { version } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
const target = path.join(ROOT, "lib/services/administration/install/fixtures", version);

assert.ok(
  !existsSync(target),
  `Version ${version} has its fixture, and a fixture is never changed.`,
);

const data = mkdtempSync(path.join(tmpdir(), "orderwright-"));
const command = (...words) => [path.join(ROOT, "dist/cli.js"), ...words, "--data", data];
const run = (...words) =>
  execFileSync(process.execPath, command(...words), { encoding: "utf8", maxBuffer: 1e8 });
const importSample = (name) => run("import", path.join(ROOT, "public/samples", name));

for (const name of [
  "customers",
  "items",
  "warehouses",
  "supply-demand",
  "price-lines",
  "currency-rates",
  "unit-factors",
  "past-orders",
])
  importSample(`${name}.csv`);

importSample("setup.json");
importSample("lookup-rows.csv");
run("generate", "--note", "Our own lists", "--override", "They change the sample");

// These stay in the draft.
importSample("rules.csv");
importSample("ebs-listing.csv");

const person = { email: "ines@example.com" };
person.password = run(
  "user",
  "add",
  person.email,
  "--role",
  "admin",
  "--name",
  "Ines Varga",
).trim();
const key = run("key", "add", "Web shop", "--scope", "commit").trim();

const server = spawn(process.execPath, command("serve", "--port", "0"), {
  stdio: ["ignore", "pipe", "inherit"],
});
const [, url] = /is at (\S+)/.exec(await once(server.stdout, "data"));

async function call(route, body, headers = {}) {
  const response = await fetch(`${url}/api/v1${route}`, {
    method: "POST",
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });

  assert.equal(response.status, 200, route);
  return { route, body, headers, answer: await response.json() };
}

const today = new Date().toISOString().slice(0, 10);
const order = (customer, item) => ({
  type: "ORDER",
  context: { today },
  header: { values: { CUSTOMER: customer } },
  lines: [{ values: { ITEM: item, QUANTITY: 5 } }],
});

const booking = {
  action: 110,
  identifier: "KEPT-1",
  inventory_item_id: "AS54999",
  quantity_ordered: 3,
  quantity_uom: "EA",
  source_organization_id: "M1",
  customer_id: "HARBOR",
  delivery_lead_time: 2,
  requested_ship_date: today,
  latest_acceptable_date: "2999-01-01",
};

try {
  const calls = [
    await call(
      "/documents",
      { ...order("HARBOR", "AS61200"), commit: true, orderId: "KEPT" },
      { "idempotency-key": "order" },
    ),
    await call(
      "/promise",
      { context: { today }, lines: [booking] },
      { "idempotency-key": "booking" },
    ),
    await call("/documents?release=1", order("HARBOR", "AS54999")),
    await call("/documents", order("00101", "AS54999")),
  ];

  const release = await fetch(`${url}/api/v1/releases/live`, {
    headers: { authorization: `Bearer ${key}` },
  });
  assert.equal(release.status, 200);

  const exports = Object.fromEntries(
    ["CUSTOMER", "ITEM", "supply-demand", "currency-rates", "unit-factors"].map((kind) => [
      kind,
      run("export", kind),
    ]),
  );

  mkdirSync(target, { recursive: true });
  writeFileSync(
    path.join(target, "orderwright.db.gz"),
    gzipSync(readFileSync(run("backup").trim())),
  );
  writeFileSync(path.join(target, "release.json.gz"), gzipSync(await release.text()));
  writeFileSync(path.join(target, "setup.json.gz"), gzipSync(run("export", "setup")));
  writeFileSync(
    path.join(target, "expected.json.gz"),
    gzipSync(JSON.stringify({ person, key, calls, exports })),
  );
} finally {
  server.kill();
  await once(server, "exit");
  rmSync(data, { recursive: true });
}
