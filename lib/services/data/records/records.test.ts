import { expect, test } from "vitest";
import { emptyCaller, newCaller, refusal, valueOf } from "@/lib/testing/app";
import { countsOf, importSample, importText } from "@/lib/testing/files";
import { reviseRate } from "../conversions/revise-conversion";
import { liveData } from "../live-data";
import { getRecordsScreen } from "./queries";
import { deleteRecord, saveRecord } from "./save-record";
import { searchRecords } from "./search-records";

const object = "CUSTOMER";
const names = (caller, input) =>
  valueOf(searchRecords(caller, { object, ...input })).records.map(({ name }) => name);

test("a record is found by any words of its name or key, whatever their case or accents", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "customers.csv");

  expect(names(caller, { search: "LUMIERE cafe" })).toEqual(["Café Lumière Supplies"]);
  expect(names(caller, { search: "00101" })).toEqual(["Brämwell Outfitters"]);
  expect(names(caller, { search: "Tamsin" })).toEqual([]);
  expect(getRecordsScreen(caller, { search: "Tamsin" }).records.rows).toMatchObject([
    { key: "00104", active: false },
  ]);
});

test("a save is checked at its fields, and against other people's saves", async () => {
  const caller = await emptyCaller();
  const record = { object, key: "A", name: "First" };
  valueOf(saveRecord(caller, record));

  expect(refusal(saveRecord(caller, record))).toEqual(["DUPLICATE_CODE key"]);
  expect(
    refusal(
      saveRecord(caller, {
        ...record,
        version: 1,
        fields: { FOB: "NOWHERE", UNITS_THIS_YEAR: "x" },
      }),
    ),
  ).toEqual(["INVALID_VALUE fields.FOB", "TYPE_MISMATCH fields.UNITS_THIS_YEAR"]);

  await countsOf(importText(caller, "Key,Name\nA,Imported", { as: object }));
  expect(refusal(saveRecord(caller, { ...record, version: 1 }))).toEqual(["CONFLICT"]);
  expect(refusal(saveRecord(caller, { ...record, object: "PRICE_LIST" }))).toEqual([
    "NOT_AVAILABLE",
  ]);
});

test("a record that other data names cannot be deleted", async () => {
  const caller = await newCaller();
  const why = (each, key) =>
    deleteRecord(caller, { object: each, key, version: 1 }).problems[0].text;

  expect(why(object, "HARBOR")).toContain("It is the Customer of the");
  expect(why("ITEM", "KT10100")).toContain("is stocked with it");
});

test("a rate is added, edited and deleted, but not from under someone else", async () => {
  const caller = await emptyCaller();
  const rate = { from: "GBP", to: "USD", date: "2027-01-01", rate: "1.25" };
  const after = { ...rate, rate: "1.3" };

  valueOf(reviseRate(caller, { after: rate }));
  expect(refusal(reviseRate(caller, { after }))).toEqual(["DUPLICATE_CODE"]);

  valueOf(reviseRate(caller, { before: rate, after }));
  expect(refusal(reviseRate(caller, { before: rate }))).toEqual(["CONFLICT"]);
  expect(liveData(caller.db).rates).toMatchObject([after]);

  valueOf(reviseRate(caller, { before: after }));
  expect(liveData(caller.db).rates).toEqual([]);
});

test("a name or key that is typed in full is found first, however many others contain it", async () => {
  const caller = await emptyCaller();
  const rows = Array.from({ length: 80 }, (_, index) => `K1${index}499,Customer 1${index}499`);
  await importText(
    caller,
    `Key,Name\n${rows.join("\n")}\n499,Zed\nA,Customer 499\nB,Customer 4990`,
    { as: "CUSTOMER" },
  );

  for (const [search, keys] of [
    ["customer 499", ["A", "B"]],
    ["499", ["499"]],
  ]) {
    const found = [
      valueOf(searchRecords(caller, { object: "CUSTOMER", search })).records,
      getRecordsScreen(caller, { object: "CUSTOMER", search }).records.rows,
    ];
    for (const each of found)
      expect(each.slice(0, keys.length).map(({ key }) => key)).toEqual(keys);
  }
});
