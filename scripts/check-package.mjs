// Installs the package in an empty folder, as a user would, and uses the command and the library.
//   node scripts/check-package.mjs [tarball] [git]      (git takes what is committed)
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./project.mjs";

// What npm sets for our own scripts would point the other project's npm back here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|command|config_local_prefix)/.test(name),
  ),
);

const run = (command, cwd) =>
  execSync(command, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const SOURCES = {
  tarball(folder) {
    run(`npm pack --silent --pack-destination "${folder}"`, ROOT);
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  git: () => `git+${pathToFileURL(ROOT)}`,
};

const LIBRARY_USE = `
import { createRequire } from "node:module";
import { createEngine, type DefaultingResult } from "orderwright";

const release = await (await fetch(process.argv[2] + "/api/v1/releases/live")).json();
const engine = await createEngine(release, { records: { CUSTOMER: { C1: { PAYMENT_TERMS: "NET_60" } }, PAYMENT_TERMS: { NET_60: {} } } });
const result: DefaultingResult = engine.applyDefaults({ entity: "HEADER", values: { CUSTOMER: "C1" }, context: { today: "2027-03-01" } });

const loaded = Object.keys(createRequire(import.meta.url).cache).filter((file) => /node_modules.(next|better-sqlite3)./.test(file));
console.log(JSON.stringify([engine.release, result.values.PAYMENT_TERMS, loaded]));
`;

function checkLibrary(folder, url) {
  const tools = path.join(ROOT, "node_modules");
  writeFileSync(path.join(folder, "use.mts"), LIBRARY_USE);

  run(
    `node "${tools}/typescript/bin/tsc" use.mts --strict --module nodenext --target es2022 --types node --typeRoots "${tools}/@types"`,
    folder,
  );
  assert.deepEqual(JSON.parse(run(`node use.mjs ${url}`, folder)), [1, "NET_60", []]);
}

async function checkServer(url) {
  const text = async (route, options) => {
    const response = await fetch(url + route, options);
    assert.equal(response.status, 200, route);
    return response.text();
  };

  const page = await text("/preview");
  assert.match(page, /Harbor Tools/);

  await text(/\/_next\/static\/[^"]+\.js/.exec(page)[0]);
  await text("/samples/customers.csv");
  assert.match(await text("/api/ui/export?what=CUSTOMER"), /^Key,Name/);

  const body = JSON.stringify({ entity: "HEADER", values: { CUSTOMER: "HARBOR" } });
  assert.match(
    await text("/api/v1/defaults", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    }),
    /"ORDER_NUMBER":"66001"/,
  );
}

async function check(route) {
  const folder = mkdtempSync(path.join(tmpdir(), "orderwright-user-"));
  let server;

  try {
    const source = SOURCES[route](folder);

    writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
    run(`npm install --no-audit --no-fund --prefer-offline "${source}"`, folder);
    assert.match(run("npx orderwright --version", folder), /^\d+\.\d+/);

    // The file that npx runs, as npx itself would not hand the signal to stop on.
    server = spawn(
      process.execPath,
      ["node_modules/orderwright/dist/cli.js", "serve", "--port", "0"],
      { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] },
    );

    const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const [, url] = /is at (\S+)/.exec(output) ?? assert.fail("The server did not start.");

    await checkServer(url);
    checkLibrary(folder, url);

    assert.ok(
      existsSync(path.join(folder, "orderwright-data", "orderwright.db")),
      "The data is in the user's folder.",
    );
    console.log(`The package works from ${route}.`);
  } finally {
    if (server?.kill()) await once(server, "exit");
    rmSync(folder, { recursive: true, force: true });
  }
}

for (const route of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES))
  await check(route);
