import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import Sqlite from "better-sqlite3";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { databaseFile } from "@/db/connection";
import { createEngine } from "@/lib";
import { setupSchema } from "@/lib/engine/model/setup";
import { apiValue, signIn } from "@/lib/testing/api";
import { emptyCaller, newCaller, scratchDirectory } from "@/lib/testing/app";
import { countsOf, exported, importText } from "@/lib/testing/files";
import { getChangesScreen } from "../../changes/releases/queries";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { seedSetup } from "../../setup/seed-setup";
import { itemsOf } from "../../setup/setup-items";
import { identify } from "../access/identify";

// What each version stored, from scripts/keep-fixture.mjs. A later version may add to any of it.

const FOLDER = `${import.meta.dirname}/fixtures`;

const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

function rowCounts(client) {
  const tables = client
    .prepare("select name from sqlite_schema where type = 'table'")
    .pluck()
    .all();
  return tables.map((name) => [
    name,
    client.prepare(`select count(*) from "${name}"`).pluck().get(),
  ]);
}

describe.each(readdirSync(FOLDER))("what version %s stored", (version) => {
  const read = (name) => gunzipSync(readFileSync(`${FOLDER}/${version}/${name}.gz`));
  const { person, key, calls, exports } = JSON.parse(read("expected.json"));

  async function expectTheSetup(caller, renamed = {}) {
    const json = await exported(caller, "setup");
    const [then, now] = [read("setup.json"), json].map((each) =>
      Object.fromEntries(itemsOf(setupSchema.parse(JSON.parse(each)))),
    );
    const priceLines = (each) => JSON.parse(each).pricing.priceLists.map(({ lines }) => lines);

    for (const [key, name] of Object.entries(renamed)) then[key].value.name = name;

    expect(now).toMatchObject(then);
    expect(priceLines(json)).toMatchObject(priceLines(read("setup.json")));
  }

  test("its database opens whole, and answers as it did", async () => {
    const directory = scratchDirectory();
    writeFileSync(databaseFile(directory), read("orderwright.db"));

    const original = new Sqlite(databaseFile(directory));
    const before = rowCounts(original);
    original.close();

    const caller = await newCaller(directory);
    const after = new Map(rowCounts(caller.db.$client));

    expect(before.filter(([table, count]) => !(after.get(table) >= count))).toEqual([]);
    await expectTheSetup(
      caller,
      version === "0.1.0" ? { "object:PAST_ORDER": "Original Order" } : {},
    );
    expect(getChangesScreen(caller, {}).history.rows.map(({ release }) => release)).toEqual([2, 1]);

    for (const [kind, csv] of Object.entries(exports))
      expect(rowsOf(await exported(caller, kind))).toMatchObject(rowsOf(csv));

    const actor = await identify(caller.db, new Headers({ authorization: `Bearer ${key}` }));

    for (const { route, body, headers, answer } of calls) {
      expect(await apiValue({ ...caller, actor }, route, body, headers), route).toMatchObject(
        answer,
      );
    }

    // Nothing may be added here: that version's library would refuse it.
    expect(await apiValue(caller, "/releases/2")).toEqual(JSON.parse(read("release.json")));

    expect((await signIn(caller, person.email, person.password)).get("cookie")).toContain(
      "session_token",
    );
  });

  test("what is shipped since waits in its draft", async () => {
    const directory = scratchDirectory();
    writeFileSync(databaseFile(directory), read("orderwright.db"));

    const caller = await newCaller(directory);
    const shipped = [...itemsOf(seedSetup())].filter(
      ([, { value }]) => value.seeded && !value.sample,
    );

    expect(shipped.map(([key]) => key).filter((key) => !loadDraft(caller).items.has(key))).toEqual(
      [],
    );

    // A download leaves this link out while nothing uses it. Version 0.1.0 did not have it.
    const unsent = version === "0.1.0" ? [] : ["link:ORDFUL.VOLUME.NET_ORDER_AMOUNT"];
    const downloaded = itemsOf(setupSchema.parse(JSON.parse(read("release.json"))));

    expect([...loadLive(caller).items.keys()].sort()).toEqual(
      [...downloaded.keys(), ...unsent].sort(),
    );
  });

  test("a release that was downloaded from it still loads", async () => {
    expect((await createEngine(JSON.parse(read("release.json")))).release).toBe(2);
  });

  test("its setup export imports whole", async () => {
    const caller = await emptyCaller();

    await countsOf(importText(caller, read("setup.json")));
    await expectTheSetup(caller);
  });
});
