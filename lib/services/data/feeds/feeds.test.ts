import { describe, expect, test } from "vitest";
import { stockedItems } from "@/db/schema/inventory";
import { apiValue, callApi } from "@/lib/testing/api";
import { emptyCaller, newCaller } from "@/lib/testing/app";
import { countRows } from "../../core/paging";
import { storedInventory } from "../inventory/stored-inventory";

test("records are added and updated by key, all or none, and read back a page at a time", async () => {
  const caller = await emptyCaller();
  const feed = (...records) => callApi(caller, "/records/CUSTOMER", { records });

  const first = await feed(
    { key: "A", name: "First", fields: { PHONE: "1", SHIP_TO: "LATER", FOB: "PORT" } },
    { key: "B", name: "Second" },
  );
  expect(first.body).toEqual({
    added: 2,
    changed: 0,
    unchanged: 0,
    warnings: [{ path: "records[0].fields.SHIP_TO", text: 'There is no Site "LATER" yet.' }],
  });

  const refused = await feed(
    { key: "C", name: "Good" },
    { key: "D" },
    { key: "A", fields: { NOPE: 1, UNITS_THIS_YEAR: "1" } },
  );
  expect(refused.body.problems.map(({ path }) => path)).toEqual([
    "records[1].name",
    "records[2].fields.NOPE",
    "records[2].fields.UNITS_THIS_YEAR",
  ]);

  expect(
    (await feed({ key: "A", fields: { PHONE: null } }, { key: "B", active: true })).body,
  ).toMatchObject({ changed: 1, unchanged: 1 });
  expect(
    (await apiValue(caller, "/defaults", { entity: "HEADER", values: { CUSTOMER: "A" } })).values
      .FOB,
  ).toBe("PORT");

  expect(await apiValue(caller, "/records/CUSTOMER?limit=1")).toEqual({
    records: [{ key: "A", name: "First", active: true, fields: { SHIP_TO: "LATER", FOB: "PORT" } }],
    next: "A",
  });
  expect(await apiValue(caller, "/records/CUSTOMER?after=A")).toMatchObject({
    records: [{ key: "B" }],
    next: null,
  });
});

test("supply is added, moved and removed by its reference", async () => {
  const caller = await newCaller();
  const place = { item: "AS54999", warehouse: "R1" };
  const feed = (...rows) =>
    callApi(caller, "/supply-demand", { supply: rows.map((row) => ({ ...place, ...row })) });
  const supply = () =>
    storedInventory(caller.db)
      .supply(place.item, place.warehouse)
      .map(({ quantity, date }) => [quantity, date]);

  await feed({ quantity: 5 }, { quantity: 40, date: "2027-06-01", reference: "PO 1" });
  expect(
    (await feed({ quantity: 5 }, { quantity: 30, date: "2027-07-01", reference: "PO 1" })).body,
  ).toMatchObject({ unchanged: 1, changed: 1 });
  expect(supply()).toEqual([
    ["5", null],
    ["30", "2027-07-01"],
  ]);

  expect((await feed({ quantity: 9 }, { quantity: 1, item: "NOPE" })).body.problems[0].path).toBe(
    "supply[1].item",
  );
  expect(
    (await feed({ quantity: 0, reference: "PO 1" }, { quantity: 0, reference: "PO 2" })).body,
  ).toMatchObject({ removed: 1, unchanged: 1 });
  expect(supply()).toEqual([["5", null]]);
});

describe("a fed supply or demand", () => {
  const place = { item: "AS54999", warehouse: "R1" };
  const date = "2027-06-01";

  async function feeder(side) {
    const caller = await newCaller();
    const feed = async (...rows) =>
      (
        await callApi(caller, "/supply-demand", {
          [side]: rows.map((row) => ({ ...place, ...row })),
        })
      ).body;

    return {
      feed,
      stored: () => storedInventory(caller.db)[side](place.item, place.warehouse),
      caller,
    };
  }

  test("keeps the date that it leaves out, and is on hand with null", async () => {
    const { feed, stored } = await feeder("supply");

    await feed({ quantity: 40, date, reference: "PO 1" });
    await feed({ quantity: 35, reference: "PO 1" });
    expect(stored()).toMatchObject([{ quantity: "35", date }]);

    await feed({ quantity: 35, date: null, reference: "PO 1" });
    expect(stored()).toMatchObject([{ quantity: "35", date: null }]);
  });

  test("leaves another class's demand of that day alone, and needs a class that there is", async () => {
    const { feed, stored } = await feeder("demand");

    await feed({ quantity: 5, date, demandClass: "GENERAL" });
    await feed({ quantity: 9, date });
    expect(stored().map(({ quantity }) => quantity)).toEqual(["5", "9"]);

    expect((await feed({ quantity: 1, date, demandClass: "NOPE" })).problems).toMatchObject([
      { path: "demand[0].demandClass" },
    ]);
  });

  test("is refused if it could mean any of several", async () => {
    const { feed, stored } = await feeder("supply");
    await feed(
      { quantity: 1, date, reference: "D" },
      { quantity: 2, date: "2027-07-01", reference: "D" },
    );

    for (const row of [{ quantity: 0 }, { quantity: 3 }])
      expect((await feed({ ...row, reference: "D" })).problems).toMatchObject([
        { path: "supply[0]" },
      ]);

    expect(await feed({ quantity: 0, date, reference: "D" })).toMatchObject({ removed: 1 });
    expect(stored()).toMatchObject([{ quantity: "2" }]);
  });

  test("of nothing does not stock an item", async () => {
    const { feed, caller } = await feeder("supply");
    const before = countRows(caller.db, stockedItems);

    expect(await feed({ quantity: 0, warehouse: "M3" })).toMatchObject({ unchanged: 1 });
    expect(countRows(caller.db, stockedItems)).toBe(before);
  });
});
