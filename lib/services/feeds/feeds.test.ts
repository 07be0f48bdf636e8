import { expect, test } from "vitest";
import { storedInventory } from "../promising/inventory/stored-inventory";
import { apiValue, callApi } from "../testing/api";
import { emptyCaller, newCaller } from "../testing/app";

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
