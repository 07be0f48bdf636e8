import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { databaseFile } from "@/db/connection";
import { callApi } from "@/lib/testing/api";
import { newCaller, scratchDirectory } from "@/lib/testing/app";
import { exported, importText, refusalsOf } from "@/lib/testing/files";
import { causeOf } from "../../core/storage-failure";
import { getStatus } from "../../setup/status";
import { backUp, restore } from "./backups";

const ROOT = process.cwd();
const customer = (caller, key) => importText(caller, `Key,Name\n${key},${key}`, { as: "CUSTOMER" });

test("a backup holds what was committed and no more, and restoring keeps what it replaces", async () => {
  const directory = scratchDirectory();
  const caller = await newCaller(directory);
  await customer(caller, "BEFORE");

  caller.db.$client.exec("begin; delete from records");
  const backup = await backUp(directory);
  caller.db.$client.exec("rollback");

  await customer(caller, "AFTER");
  await expect(restore(directory, backup, ROOT)).rejects.toThrow("Stop it first.");
  caller.db.$client.close();

  const kept = await restore(directory, backup, ROOT);
  const restored = await exported(await newCaller(directory), "CUSTOMER");
  expect([restored.includes("BEFORE"), restored.includes("AFTER")]).toEqual([true, false]);

  const elsewhere = scratchDirectory();
  await restore(elsewhere, kept, ROOT);
  expect(await exported(await newCaller(elsewhere), "CUSTOMER")).toContain("AFTER");
});

test("a backup neither overwrites a file nor makes a database", async () => {
  const [directory, nowhere] = [scratchDirectory(), `${scratchDirectory()}/mistyped`];
  await newCaller(directory);

  await expect(backUp(directory, databaseFile(directory))).rejects.toThrow("exists already");
  await expect(backUp(directory, `${nowhere}/copy.db`)).rejects.toThrow("no folder");
  await expect(backUp(nowhere)).rejects.toThrow("no database");
  expect(existsSync(nowhere)).toBe(false);
});

test("what is no sound backup is not restored", async () => {
  const directory = scratchDirectory();
  const caller = await newCaller(directory);
  const sound = readFileSync(await backUp(directory));
  caller.db.$client.close();

  for (const content of [
    "",
    "Key,Name\n".repeat(500),
    sound.subarray(0, sound.length / 2),
    Buffer.from(sound).fill(7, 50_000, 90_000),
  ]) {
    writeFileSync(`${directory}/bad.db`, content);
    await expect(restore(directory, `${directory}/bad.db`, ROOT)).rejects.toThrow(
      /It is (empty|not a backup)/,
    );
  }

  expect(readdirSync(`${directory}/backups`)).toHaveLength(1);
  expect(getStatus(await newCaller(directory)).release).toBe(1);
});

test("a file that is no database is told as damaged, and left as it is", async () => {
  const directory = scratchDirectory();
  writeFileSync(databaseFile(directory), "x".repeat(5000));

  expect(await newCaller(directory).catch(causeOf)).toMatch(/^The database file is damaged/);
  expect(readFileSync(databaseFile(directory), "utf8")).toBe("x".repeat(5000));
});

test.each([
  ["full", "max_page_count = 1", "The disk is full"],
  ["read-only", "query_only = 1", "The disk is read-only"],
])(
  "on a %s disk a write is refused plainly, and the rules still answer",
  async (_, pragma, text) => {
    const caller = await newCaller();
    const records = Array.from({ length: 1000 }, (_, index) => ({
      key: `K${index}`,
      name: "x".repeat(300),
    }));

    vi.spyOn(process.stderr, "write").mockImplementation(() => true);
    caller.db.$client.pragma(pragma);

    expect(await callApi(caller, "/records/CUSTOMER", { records })).toMatchObject({
      status: 503,
      body: { detail: expect.stringContaining(text) },
    });

    const csv = `Key,Name\n${records.map(({ key, name }) => `${key},${name}`).join("\n")}`;
    expect(await refusalsOf(importText(caller, csv, { as: "CUSTOMER" }))).toEqual([
      expect.stringContaining(text),
    ]);
    expect(await exported(caller, "CUSTOMER")).not.toContain("K0,");

    const order = {
      type: "ORDER",
      header: { values: { CUSTOMER: "HARBOR" } },
      lines: [{ values: { ITEM: "AS54999" } }],
    };
    expect((await callApi(caller, "/documents", order)).status).toBe(200);
  },
);
