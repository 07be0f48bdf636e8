import { statSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { importFile } from "@/lib/services/imports/import-file";
import { apiValue } from "@/lib/testing/api";
import { newCaller } from "@/lib/testing/app";
import { MOST_LOG_BYTES, openDatabase } from "./connection";
import { boundLog, whenUnlocked, writeIfFree } from "./locks";
import { callTransaction, perRevision, writeTransaction } from "./transactions";

/** Two connections to one database, as two threads have. */
async function twoCallers() {
  const caller = await newCaller();
  const db = openDatabase(path.dirname(caller.db.$client.name));

  onTestFinished(() => void db.$client.close());
  return [caller, { ...caller, db }];
}

test("what is remembered follows any connection's write, and never one that was taken back", async () => {
  const [{ db }, other] = await twoCallers();

  const read = () => db.$client.prepare("select max(next) from sequences").pluck().get();
  const set = ({ $client }, next) => $client.exec(`update sequences set next = ${next}`);
  const [always, exceptCalls] = [perRevision(read), perRevision(read, { exceptCalls: true })];
  const both = () => [always(db), exceptCalls(db)];

  writeTransaction(other.db, () => set(other.db, 1));
  expect(both()).toEqual([1, 1]);

  expect(() =>
    writeTransaction(db, () => {
      set(db, 2);
      throw new Error(String(both()));
    }),
  ).toThrow("2,2");

  writeTransaction(other.db, () => set(other.db, 3));
  expect(both()).toEqual([3, 3]);

  callTransaction(other.db, () => set(other.db, 4));
  expect(both()).toEqual([4, 3]);
});

test("the log is emptied once it is past its limit, as soon as no reader needs it", async () => {
  const [{ db }, reader] = await twoCallers();
  const size = () => statSync(`${db.$client.name}-wal`).size;

  reader.db.$client.exec("begin; select * from releases");
  db.$client.exec(`create table filler as select zeroblob(${MOST_LOG_BYTES})`);

  boundLog(db);
  expect(size()).toBeGreaterThan(MOST_LOG_BYTES);

  reader.db.$client.exec("commit");
  boundLog(db);
  expect(size()).toBe(0);
});

test("to wait for the lock does not stop the thread", async () => {
  const [{ db }, other] = await twoCallers();

  other.db.$client.exec("begin immediate");
  setTimeout(() => other.db.$client.exec("commit"), 50);

  await whenUnlocked(db);
  expect(writeIfFree(db, () => {})).toBe(true);
});

const FILE = Buffer.from(
  ["Key,Name", "HARBOR,Harbour", ...Array.from({ length: 2100 }, (_, at) => `K${at},N`)].join("\n"),
);

/** Imports while `meanwhile` runs in each round of planning. Gives whether the lock was free in each. */
async function importBeside(caller, other, meanwhile) {
  const free = [];

  const report = await importFile(caller, FILE, { as: "CUSTOMER", commit: true }, ({ stage }) => {
    if (stage !== "checking") return;

    free.push(writeIfFree(other.db, () => {}));
    if (free.at(-1)) void meanwhile(free.length);
  });

  expect(report).toMatchObject({ committed: true, counts: { added: 2100, changed: 1 } });
  return free;
}

test("an import plans without the write lock, and orders that commit do not disturb it", async () => {
  const [caller, other] = await twoCallers();
  const commit = () => apiValue(other, "/defaults", { entity: "HEADER", commit: true });

  expect(await importBeside(caller, other, commit)).toEqual([true]);
  expect((await commit()).values.ORDER_NUMBER).toBe("66002");
});

test("it plans again after a feed, in the end with the lock, and loses nothing that was fed", async () => {
  const [caller, other] = await twoCallers();
  const feed = (round) =>
    apiValue(other, "/records/CUSTOMER", {
      records: [{ key: "HARBOR", fields: { PHONE: `Line ${round}` } }],
    });

  expect(await importBeside(caller, other, feed)).toEqual([true, true, false]);
  expect((await apiValue(caller, "/records/CUSTOMER?after=HARBOQ&limit=1")).records).toMatchObject([
    { name: "Harbour", fields: { PHONE: "Line 2" } },
  ]);
});
