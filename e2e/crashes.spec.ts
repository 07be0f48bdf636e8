import { setTimeout } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import fc from "fast-check";
import { actionNamed, callAction } from "./support/built-app";
import { expect, test } from "./support/test";

const IMPORTED_ROWS = 2000;

async function post(server, path, type, body) {
  return (
    await fetch(server.url + path, { method: "POST", headers: { "content-type": type }, body })
  ).text();
}

/**
 * Each kind of write has several parts. `write` gives the name of what was acknowledged, and `stored`
 * counts the parts that the database has of each name.
 */
const WRITES = {
  save: {
    parts: 4,
    async write(server, name) {
      const tests = [1, 2, 3].map((group) => ({ group, attribute: "FOB", operator: "isEmpty" }));
      const { result } = await callAction(server, actionNamed("saveCondition"), {
        entity: "HEADER",
        name,
        tests,
      });
      return result.ok && name;
    },
    stored: `select name, (select count(*) from condition_tests where condition = code)
                        + (select count(*) from audit_entries where subject like 'condition:%' || code)
             from conditions where name like 'W%X'`,
  },

  import: {
    parts: IMPORTED_ROWS,
    async write(server, name) {
      const rows = Array.from({ length: IMPORTED_ROWS }, (_, row) => `${name}${row},${name}`);
      const options = encodeURIComponent(JSON.stringify({ as: "CUSTOMER", commit: true }));
      const report = await post(
        server,
        `/api/ui/import?options=${options}`,
        "application/octet-stream",
        `Key,Name\n${rows.join("\n")}`,
      );

      return report.includes('"committed":true') && name;
    },
    stored:
      "select name, count(*) from records where key like 'W%X%' and name like 'W%X' group by name",
  },

  booking: {
    parts: 4,
    async write(server, name) {
      const lines = [1, 2].map((line) => ({
        action: 110,
        identifier: `${name}${line}`,
        inventory_item_id: "KB10010",
        quantity_ordered: 0.001,
        quantity_uom: "EA",
        source_organization_id: "M1",
        customer_id: "HARBOR",
        delivery_lead_time: 1,
        requested_ship_date: new Date().toISOString().slice(0, 10),
        latest_acceptable_date: "2999-01-01",
      }));

      return (
        JSON.parse(
          await post(server, "/api/v1/promise", "application/json", JSON.stringify({ lines })),
        ).committed && name
      );
    },
    stored: `select rtrim(identifier, '12') as name, count(*)
             from (select identifier from bookings union all select identifier from movements)
             where identifier like 'W%X_' group by name`,
  },

  generation: {
    parts: 4,
    async write(server, note) {
      const { result } = await callAction(server, actionNamed("generateRelease"), {
        note,
        override: "Stock has been booked",
      });
      return result.value?.release > 0 && note;
    },
    stored: `select note, (select count(*) from release_sections where release = number)
                        + (select count(*) from generations where release = number)
             from releases where note like 'W%X'`,
  },
};

function checkDatabase(file, acknowledged) {
  const db = new Sqlite(file, { readonly: true });

  expect(db.pragma("integrity_check", { simple: true })).toBe("ok");
  expect(db.pragma("foreign_key_check")).toEqual([]);

  for (const [kind, { parts, stored }] of Object.entries(WRITES)) {
    const found = new Map(db.prepare(stored).raw().all());

    expect(
      [...found].filter(([, count]) => count !== parts),
      `half a ${kind}`,
    ).toEqual([]);
    expect(
      acknowledged[kind].filter((name) => !found.has(name)),
      `a lost ${kind}`,
    ).toEqual([]);
  }

  db.close();
}

async function killWhileWriting(server, kills) {
  const kinds = Object.keys(WRITES);
  const acknowledged = Object.fromEntries(kinds.map((kind) => [kind, []]));
  let count = 0;

  async function write(kind) {
    const name = await WRITES[kind].write(server, `W${++count}X`);
    if (name) acknowledged[kind].push(name);
  }

  /** Until the server is gone. A generation needs a change to generate. */
  async function keepWriting(kind) {
    for (;;) {
      if (kind === "generation") await write("save");
      await write(kind);
    }
  }

  for (const [round, share] of fc
    .sample(fc.nat(1000), { seed: 8, numRuns: kills, unbiased: true })
    .entries()) {
    const kind = kinds[round % kinds.length];

    // One write first, to warm the server and to learn how long such a write takes on this machine.
    await write("save");
    const started = performance.now();
    await write(kind);
    const duration = performance.now() - started;

    const writing = Promise.allSettled([keepWriting(kind), keepWriting("booking")]);
    await setTimeout((2 * duration * share) / 1000);
    await server.stop("SIGKILL");
    await writing;

    await server.start();
    checkDatabase(server.database, acknowledged);
  }

  const rounds = Math.floor(kills / kinds.length);

  for (const kind of kinds) expect(acknowledged[kind].length, kind).toBeGreaterThanOrEqual(rounds);
  expect(server.run("check").status).toBe(0);
}

test("killed in each kind of write, it keeps all that it acknowledged, and half of nothing", ({
  server,
}) => killWhileWriting(server, Object.keys(WRITES).length));

test("so it does when killed 50 times", { tag: "@sweep" }, async ({ server }) => {
  test.setTimeout(900_000);
  await killWhileWriting(server, 50);
});
