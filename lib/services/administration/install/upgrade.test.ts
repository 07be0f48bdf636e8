import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, test } from "vitest";
import { databaseFile } from "@/db/connection";
import { setupSchema } from "@/lib/engine/model/setup";
import {
  emptyCaller,
  newCaller,
  newRule,
  rulesOf,
  scratchDirectory,
  valueOf,
} from "@/lib/testing/app";
import { saveAttribute } from "../../data/dictionary/save-dictionary";
import { saveRule } from "../../defaulting/rules/save-rule";
import { loadDraft } from "../../setup/load-draft";
import { seedSetup } from "../../setup/seed-setup";
import { getStatus } from "../../setup/status";
import { addShipped } from "./add-shipped";
import { backUp, restore } from "./backups";
import { prepareDatabase } from "./prepare-database";

/** The root of a later version, which has one more migration. */
function laterVersion(sql) {
  const root = scratchDirectory();
  const folder = path.join(root, "db/migrations");
  cpSync("db/migrations", folder, { recursive: true });

  const journal = JSON.parse(readFileSync(`${folder}/meta/_journal.json`, "utf8"));
  const last = journal.entries.at(-1);
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + 1, tag: "later" });

  writeFileSync(`${folder}/meta/_journal.json`, JSON.stringify(journal));
  writeFileSync(`${folder}/later.sql`, sql);
  return root;
}

async function closedDatabase() {
  const directory = scratchDirectory();
  (await newCaller(directory)).db.$client.close();
  return directory;
}

const open = async (directory, root = process.cwd()) =>
  void (await prepareDatabase(directory, root)).$client.close();

function query(directory, sql) {
  const client = new Sqlite(databaseFile(directory));
  const rows = client.prepare(sql).pluck().all();

  client.close();
  return rows;
}

describe("migrations", () => {
  test("one is preceded by a backup, which the earlier version can go back to", async () => {
    const directory = await closedDatabase();
    const later = laterVersion("create table added (id integer)");

    await open(directory, later);
    await open(directory, later);

    const backups = readdirSync(`${directory}/backups`);
    expect(backups).toEqual([expect.stringMatching(/^before-upgrade-.*\.db$/)]);

    await restore(directory, `${directory}/backups/${backups[0]}`, process.cwd());
    await open(directory);
    expect(query(directory, "select name from sqlite_schema where name = 'added'")).toEqual([]);
  });

  test("none is made under a running server", async () => {
    const directory = scratchDirectory();
    await newCaller(directory);

    await expect(open(directory, laterVersion("create table added (id integer)"))).rejects.toThrow(
      "Stop it first",
    );
    expect(query(directory, "select name from sqlite_schema where name = 'added'")).toEqual([]);
  });

  test("one that fails changes nothing", async () => {
    const directory = await closedDatabase();
    const later = laterVersion("delete from rule_sources;--> statement-breakpoint\nnonsense");

    await expect(open(directory, later)).rejects.toThrow();
    expect(query(directory, "select count(*) from rule_sources")[0]).toBeGreaterThan(100);
  });

  test("one that rebuilds a table keeps the rows that refer to it", async () => {
    const directory = await closedDatabase();
    const [create] = query(directory, "select sql from sqlite_schema where name = 'rules'");
    const steps = [
      create.replace("`rules`", "new_rules"),
      "insert into new_rules select * from rules",
      "drop table rules",
      "alter table new_rules rename to rules",
    ];

    await open(directory, laterVersion(steps.join(";--> statement-breakpoint\n")));
    expect(query(directory, "select count(*) from rule_sources")[0]).toBeGreaterThan(100);
  });

  test("a database from a newer version is refused untouched, as a backup too", async () => {
    const directory = await closedDatabase();
    await open(directory, laterVersion("create table added (id integer)"));
    const before = readFileSync(databaseFile(directory));

    await expect(open(directory)).rejects.toThrow("newer version");
    await expect(
      restore(scratchDirectory(), await backUp(directory), process.cwd()),
    ).rejects.toThrow("newer version");
    expect(readFileSync(databaseFile(directory)).equals(before)).toBe(true);
  });

  test("so is another program's", async () => {
    const directory = scratchDirectory();
    new Sqlite(databaseFile(directory)).exec("create table theirs (id)").close();

    await expect(open(directory)).rejects.toThrow("another program");
    expect(query(directory, "select name from sqlite_schema")).toEqual(["theirs"]);
  });
});

describe("setup that a later version ships", () => {
  const seededRule = (id, attribute, rest?) => ({
    ...newRule(attribute, [{ type: "constant", value: "x" }]),
    id,
    enabled: true,
    seeded: true,
    ...rest,
  });

  function shippedWith(alter) {
    const setup = seedSetup();
    alter(setup);
    return setupSchema.parse(setup);
  }

  test("it is added to the draft once, and what analysts did stays", async () => {
    const caller = await newCaller();
    const [fob] = rulesOf(caller, "FOB");
    const [terms] = rulesOf(caller, "FREIGHT_TERMS");

    valueOf(saveRule(caller, { ...fob, enabled: false }));
    valueOf(saveRule(caller, { ...terms, precedence: 5 }));

    const later = shippedWith((setup) => {
      const header = setup.entities.find(({ code }) => code === "HEADER");

      header.attributes.push({ code: "DOCK", name: "Dock", type: "text", seeded: true });
      setup.rules.push(
        seededRule("DOCK", "DOCK"),
        seededRule("MORE_TERMS", "FREIGHT_TERMS", { sources: terms.sources }),
      );
    });

    expect(addShipped(caller, later)).toEqual([expect.stringContaining("3 new items")]);
    expect(addShipped(caller, later)).toEqual([]);

    expect(rulesOf(caller, "DOCK")).toMatchObject([{ enabled: true, seeded: true }]);
    expect(rulesOf(caller, "FOB")[0]).toMatchObject({ id: fob.id, enabled: false });
    expect(
      rulesOf(caller, "FREIGHT_TERMS")
        .map(({ id, enabled, precedence }) => [id, enabled, precedence])
        .sort(),
    ).toEqual(
      [
        [terms.id, true, 5],
        ["HEADER.FREIGHT_TERMS.ALWAYS", true, 50],
        ["MORE_TERMS", false, 5],
      ].sort(),
    );
    expect(getStatus(caller)).toMatchObject({ release: 1, changesNotLive: 5 });
  });

  test("the sample company does not come back, and what does not fit is left out and told", async () => {
    const caller = await emptyCaller();
    const before = loadDraft(caller).items.size;
    valueOf(saveAttribute(caller, { owner: "HEADER", name: "Dock", type: "number" }));

    const later = shippedWith((setup) => {
      setup.entities
        .find(({ code }) => code === "HEADER")
        .attributes.push({ code: "DOCK", type: "text", seeded: true });
      setup.rules.push(seededRule("DOCK", "DOCK"));
      setup.functions.push(
        { code: "NEW", body: "return 1", seeded: true },
        { code: "DEMO", body: "return 1", sample: true },
      );
    });

    expect(addShipped(caller, later)).toEqual([
      expect.stringContaining("rule:DOCK was left out"),
      expect.stringContaining("1 new item"),
    ]);
    expect(loadDraft(caller).items.size).toBe(before + 2);
  });
});
