import { expect, test } from "vitest";
import { booking, codes, line, promiser, row, shipDays, sourced } from "../testing/promising";

const families = [{ item: "F", members: ["A", "B"], fenceDays: 5 }];
const classes = [
  { demandClass: "KEY", percent: 50, priority: 1 },
  { demandClass: "GEN", percent: 50, priority: 2 },
];
const later = { requested_ship_date: "2027-03-20" };
const availableTo = (ask, item) =>
  ["KEY", "GEN"].map(
    (demand_class) =>
      ask(line(item, 1, { ...later, demand_class })).lines[0].requested_date_quantity,
  );

test.each([
  ["nothing is booked", [], [], [100, 50]],
  ["another member has GEN's share", [], [row("B", 50, 10, { demandClass: "GEN" })], [50, 0]],
  [
    "KEY took from GEN for another member",
    [],
    [row("B", 70, 10, { demandClass: "KEY" })],
    [30, 30],
  ],
  ["the family has demand of its own", [], [row("F", 20, 12, { demandClass: "GEN" })], [80, 30]],
  [
    "GEN's 55 had 5 of that member's own 10",
    [row("B", 10)],
    [row("B", 55, 10, { demandClass: "GEN" })],
    [50, 0],
  ],
])("a class's share is of the whole family, when %s", async (_, supply, demand, expected) => {
  for (const scope of [{}, { item: "F" }, { item: "F", warehouse: "M1" }]) {
    const { ask } = await promiser(
      { families, allocations: [{ ...scope, classes }] },
      { supply: [row("F", 100, 10), ...supply], demand },
    );
    expect(availableTo(ask, "A")).toEqual(expected);
  }
});

test("the family's own demand never reaches a member's own stock", async () => {
  const { ask } = await promiser(
    { families },
    { supply: [row("F", 100, 10), row("A", 7)], demand: [row("F", 150, 8)] },
  );
  expect([7, 8].flatMap((quantity) => shipDays(ask(line("A", quantity))))).toEqual([0, null]);
});

test("a sourcing rule finds a member that has only its family's supply", async () => {
  const { ask } = await promiser(
    { families, sourcing: [{ warehouses: ["M2", "M1"] }] },
    { supply: [row("F", 9, 10)] },
  );
  expect(shipDays(ask(line("A", 9, sourced)))).toEqual([10]);
});

test("members that are stocked in other units than their family are converted", async () => {
  const stocked = Object.entries({ F: "EA", A: "BOX", B: "EA" }).map(([item, uom]) => ({
    item,
    uom,
    warehouse: "M1",
  }));
  const { ask } = await promiser(
    { families },
    { stocked, units: [{ from: "BOX", to: "EA", factor: "12" }], supply: [row("F", 60, 10)] },
  );

  expect(codes(ask(line("A", 6, { quantity_uom: "BOX" })))).toEqual([52]);
  ask(line("A", 4, { quantity_uom: "BOX", ...booking(1) }));
  expect([12, 13].flatMap((quantity) => codes(ask(line("B", quantity))))).toEqual([0, 52]);
});
