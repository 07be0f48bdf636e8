import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesSearch } from "@/lib/engine/model/search";
import { foldText } from "@/lib/engine/model/wording";
import { emptyCaller, newCaller, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { searchAudit } from "../changes/search-audit";
import { getSupplyScreen } from "../data/inventory/queries";
import { getRecordsScreen } from "../data/records/queries";
import { searchRecords } from "../data/records/search-records";
import { searchPriceLines } from "../pricing/price-lines/search-lines";
import { inFolded, inText, matching } from "./search";

test.each([
  ["ölpumpe", "Ölpumpe"],
  ["OLPUMPE", "O\u0308lpumpe"],
  ["strasse gross", "Große Straße"],
  ["straße", "STRASSE"],
  ["lodz", "Łódź"],
  ["kobenhavn", "København"],
  ["ISIK", "ışık"],
  ["istanbul", "İSTANBUL"],
  ["ΟΔΟΣ", "Οδόστρωμα"],
  ["насос", "НАСОС"],
  ["ab12", "ＡＢ１２"],
])("%s finds %s", (search, name) => {
  expect(matchesSearch(search, name)).toBe(true);
  expect(matchesSearch(`${search} q`, name)).toBe(false);
});

test("the database finds what the browser finds", async () => {
  const { db } = await emptyCaller();
  const names = sqliteTable("names", { name: text(), folded: text() });
  db.$client.exec("create table names (name text, folded text)");

  const unit = fc.constantFrom(..."aeEoOsS ÖöØßẞÆΣσςİı%_'\\\0\u0308\u00A0");
  const all = fc.sample(fc.string({ unit, maxLength: 6 }), { seed: 7, numRuns: 300 });
  db.insert(names)
    .values(all.map((name) => ({ name, folded: foldText(name) })))
    .run();

  fc.assert(
    fc.property(fc.string({ unit, maxLength: 3 }), (search) => {
      for (const place of [inText(db, names.name), inFolded(names.folded)]) {
        const found = db.select().from(names).where(matching(search, place)).all();
        expect(found.map(({ name }) => name)).toEqual(
          all.filter((name) => matchesSearch(search, name)),
        );
      }
    }),
    { seed: 7, numRuns: 200 },
  );
});

test("an item is found by its name and by its key, in each list that has it", async () => {
  const caller = await newCaller();

  for (const [as, file] of [
    ["ITEM", "Key,Name,Unit of Measure\nÜ-1,Große Ölpumpe,EA\n"],
    ["price-lines:CORPORATE", "Item,Price\nÜ-1,5\n"],
    ["supply-demand", "Item,Warehouse,Type,Quantity\nÜ-1,M1,Supply,3\n"],
  ])
    await countsOf(importText(caller, file, { as, fileName: "Ölpumpen.csv" }));

  for (const search of ["ölpumpe", "OLPUMPE grosse", "ü-1 große"]) {
    expect([
      valueOf(searchPriceLines(caller, { list: "CORPORATE", search })).total,
      getSupplyScreen(caller, { search }).stocked.total,
      getRecordsScreen(caller, { object: "ITEM", search }).records.total,
      valueOf(searchRecords(caller, { object: "ITEM", search })).records.length,
    ]).toEqual([1, 1, 1, 1]);
  }

  expect(searchAudit(caller, { search: "ölpumpen" }).total).toBe(3);
});
