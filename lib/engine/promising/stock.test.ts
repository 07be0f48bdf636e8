import { describe, expect, test } from "vitest";
import { booking, codes, day, line, promiser, row, shipDays } from "../testing/promising";

const column = (rows, field) => rows.map((each) => each[field]);

describe("one item in one warehouse", () => {
  test("what is left out is listed with the reason, and the fence shows no figure", async () => {
    const { ask } = await promiser(
      {
        rules: [{ code: "R", pastDueSupplyDays: 2, infiniteFenceDays: 10 }],
        warehouses: [{ code: "M1", rule: "R" }],
      },
      { supply: [row("A", 5), row("A", 7, -3), row("A", 9, 10)], demand: [row("A", 5, 11)] },
    );
    const result = ask(line("A", 6, { insert_flag: 1 }));

    expect(result.lines[0]).toMatchObject({
      ship_date: day(10),
      requested_date_quantity: 5,
      available_quantity: null,
      on_infinite_fence: true,
    });
    expect(result.periods).toMatchObject([{ period_end_date: day(9), cumulative_quantity: 5 }]);
    expect(column(result.supply_demand, "left_out")).toEqual([
      undefined,
      "It is 3 days overdue, and the rule R allows 2.",
      "It is on or after the infinite fence.",
      "It is on or after the infinite fence.",
    ]);
  });

  test("an item's rule goes before its warehouse's, and no fence supplies what is not stocked", async () => {
    const { ask } = await promiser(
      {
        rules: [
          { code: "FAR", infiniteFenceDays: 30 },
          { code: "NEAR", infiniteFenceDays: 3 },
        ],
        warehouses: [{ code: "M1", rule: "FAR" }],
      },
      {
        stocked: [
          { item: "A", warehouse: "M1", uom: "EA", rule: "NEAR" },
          { item: "B", warehouse: "M1", uom: "EA" },
        ],
      },
    );
    expect(shipDays(ask(line("A", 1), line("B", 1), line("C", 1)))).toEqual([3, 30, null]);
  });

  test("fractions add up exactly, in any unit", async () => {
    const { ask } = await promiser(
      {},
      {
        stocked: [{ item: "B", warehouse: "M1", uom: "BOX" }],
        units: [{ from: "BOX", to: "EA", factor: "12" }],
        supply: [row("A", 0.3), row("B", 2)],
      },
    );
    expect(codes(ask(line("A", 0.1), line("A", 0.2), line("A", 0.000001)))).toEqual([0, 0, 52]);

    const result = ask(line("B", 8), line("B", 8), line("B", 8), line("B", 1));
    expect([codes(result), column(result.lines, "requested_date_quantity")]).toEqual([
      [0, 0, 0, 52],
      [24, 16, 8, 0],
    ]);
  });

  test("a line that fails leaves its supply to the next, and an override takes it", async () => {
    const { ask } = await promiser({}, { supply: [row("A", 5), row("A", 5, 4)] });

    expect(shipDays(ask(line("A", 8, { latest_acceptable_date: null }), line("A", 5)))).toEqual([
      4, 0,
    ]);
    expect(shipDays(ask(line("A", 8, { override_flag: "Y" }), line("A", 2)))).toEqual([0, 4]);
  });
});

describe("allocation", () => {
  const allocations = (generalPriority) => [
    {
      item: "A",
      classes: [
        { demandClass: "KEY", percent: 30, priority: 1 },
        { demandClass: "GENERAL", percent: 70, priority: generalPriority },
      ],
    },
  ];
  const availableTo = (ask) =>
    ["KEY", "GENERAL", null].map(
      (demand_class) => ask(line("A", 1, { demand_class })).lines[0].requested_date_quantity,
    );

  test.each([
    ["nothing", [], [100, 70, 0]],
    [
      "50 for KEY, which takes 20 of GENERAL's 70",
      [row("A", 50, 2, { demandClass: "KEY" })],
      [50, 50, 0],
    ],
    [
      "60 for GENERAL, which cannot touch KEY's 30",
      [row("A", 60, 2, { demandClass: "GENERAL" })],
      [40, 10, 0],
    ],
    [
      "an override of 90 for GENERAL, which leaves only 10 on the shelf",
      [row("A", 90, 2, { demandClass: "GENERAL" })],
      [10, 0, 0],
    ],
  ])("of 100 on hand, with %s booked", async (_, demand, expected) => {
    const { ask } = await promiser(
      { allocations: allocations(2) },
      { supply: [row("A", 100)], demand },
    );
    expect(availableTo(ask)).toEqual(expected);
  });

  test("classes of equal priority take nothing from each other", async () => {
    const { ask } = await promiser({ allocations: allocations(1) }, { supply: [row("A", 100)] });
    expect(availableTo(ask)).toEqual([30, 70, 0]);
  });

  test("the periods show the steps", async () => {
    // GENERAL gets 70 and 70. KEY gets 30 and 30, so it borrows 20 from day 2 until day 5.
    const { ask } = await promiser(
      { allocations: allocations(2) },
      {
        supply: [row("A", 100), row("A", 100, 5)],
        demand: [row("A", 50, 2, { demandClass: "KEY" })],
      },
    );
    const result = ask(line("A", 60, { demand_class: "GENERAL", insert_flag: 1 }));

    expect(shipDays(result)).toEqual([5]);
    expect(ask(line("A", 10, { attribute_02: 1 })).lines[0].constraints[0]).toBe(
      "Of the 150 to spare on 6 Mar 2027, allocation leaves 0 for demand without a class.",
    );
    expect(
      ["allocated_supply_quantity", "demand_adjustment_quantity", "cumulative_quantity"].map(
        (field) => column(result.periods, field),
      ),
    ).toEqual([
      [70, 0, 70],
      [0, 20, -20],
      [50, 50, 140],
    ]);
    expect(
      column(
        ask(line("A", 1, { demand_class: "KEY", insert_flag: 1 })).periods,
        "supply_adjustment_quantity",
      ),
    ).toEqual([0, 20, -20]);
  });
});

describe("a product family", () => {
  // After day 5 the family has 40. B's own 5 leave it 15 short, so 25 remain, and A keeps its own 10.
  const start = () =>
    promiser(
      { families: [{ item: "FAMILY", members: ["A", "B"], fenceDays: 5 }] },
      {
        supply: [
          row("A", 10),
          row("A", 100, 8),
          row("B", 5),
          row("FAMILY", 50, 3),
          row("FAMILY", 40, 7),
        ],
        demand: [row("B", 20, 9)],
      },
    );

  test("counts a member's own supply up to the fence, and the family's after it", async () => {
    const { ask } = await start();
    expect([10, 11, 35, 36].flatMap((quantity) => shipDays(ask(line("A", quantity))))).toEqual([
      0,
      7,
      7,
      null,
    ]);
  });

  test("shares the family's supply between its members", async () => {
    const { ask } = await start();
    ask(line("A", 30, booking(1)));

    expect([5, 6].flatMap((quantity) => codes(ask(line("B", quantity))))).toEqual([0, 52]);
  });
});
