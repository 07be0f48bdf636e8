import { expect, test } from "vitest";
import { booking, day, line, promiser, row, WEEKDAYS } from "../testing/promising";

const details = { insert_flag: 1 };
const columns = (rows, ...fields) => rows.map((each) => fields.map((field) => each[field]));

test("periods and rows cover components, resources and suppliers, before the line is counted", async () => {
  const { ask } = await promiser(
    {
      calendars: [WEEKDAYS],
      resources: [{ code: "BENCH", hoursPerDay: 8, calendar: "WEEKDAYS" }],
      suppliers: [{ code: "S", leadDays: 1, unitsPerDay: 50 }],
      bills: [
        {
          item: "TOP",
          components: [{ item: "PART", quantity: 2 }],
          resources: [{ resource: "BENCH", hours: 1 }],
        },
      ],
      replenishment: [
        { item: "TOP", warehouse: "M1", ways: [{ type: "make" }] },
        { item: "PART", warehouse: "M1", ways: [{ type: "buy", supplier: "S" }] },
      ],
    },
    { supply: [row("PART", 10)] },
  );
  ask(line("TOP", 3, booking(1)));

  const {
    periods,
    supply_demand: rows,
    pegging,
  } = ask(line("TOP", 5, { ...details, instance_id: 4 }));
  const [made] = pegging[0].children;
  const [part, bench] = made.children;

  expect(
    columns(
      periods,
      "level",
      "inventory_item_id",
      "resource_id",
      "supplier_id",
      "period_start_date",
      "cumulative_quantity",
      "pegging_id",
    ),
  ).toEqual([
    [1, "TOP", null, null, day(0), 0, pegging[0].pegging_id],
    [2, "PART", null, null, day(0), 4, part.pegging_id],
    [3, "PART", null, "S", day(0), 50, part.children[1].pegging_id],
    [2, "TOP", "BENCH", null, day(0), 5, bench.pegging_id],
    [2, "TOP", "BENCH", null, day(1), 13, bench.pegging_id],
  ]);
  expect(
    columns(rows, "level", "supply_demand_source_type", "supply_demand_quantity", "uom"),
  ).toEqual([
    [1, 4, -3, "EA"],
    [2, 1, 10, "EA"],
    [2, 4, -6, "EA"],
    [3, 7, 50, "EA"],
    [2, 7, 8, "HR"],
    [2, 8, -3, "HR"],
    [2, 7, 8, "HR"],
  ]);

  for (const each of [...periods, ...rows])
    expect(each).toMatchObject({ line: 0, identifier1: 4, end_pegging_id: pegging[0].pegging_id });
});

test("backward consumption takes from the nearest earlier supply", async () => {
  const { ask } = await promiser(
    {},
    { supply: [row("A", 10), row("A", 4, 2), row("A", 9, 5)], demand: [row("A", 6, 3)] },
  );

  expect(
    columns(
      ask(line("A", 1, details)).periods,
      "period_quantity",
      "backward_quantity",
      "identifier4",
    ),
  ).toEqual([
    [10, 8, null],
    [4, 0, null],
    [-6, 0, null],
    [9, 9, null],
  ]);
});

test("after the aggregate time fence, the rows are the family's and keep their origin", async () => {
  const { ask } = await promiser(
    {
      families: [{ item: "F", members: ["A", "B"], fenceDays: 5 }],
      allocations: [{ classes: [{ demandClass: "KEY", percent: 40, priority: 1 }] }],
    },
    {
      supply: [row("F", 100, 10)],
      demand: [row("A", 3, 10), row("B", 20, 10, { demandClass: "KEY" }), row("F", 7, 10)],
    },
  );
  const { periods, supply_demand: rows } = ask(line("A", 1, { ...details, demand_class: "KEY" }));

  expect(
    columns(
      periods,
      "inventory_item_id",
      "request_item_id",
      "identifier4",
      "total_bucketed_demand_quantity",
      "unalloc_bucketed_demand_qty",
    ),
  ).toEqual([
    ["A", "A", 40, 0, 0],
    ["F", "A", 40, 20, 27],
  ]);
  expect(
    columns(
      rows,
      "original_item_id",
      "supply_demand_quantity",
      "allocated_quantity",
      "original_demand_quantity",
    ).sort(),
  ).toEqual([
    ["A", -3, 0, 3],
    ["F", -20, -20, null],
    ["F", -7, 0, null],
    ["F", 100, 40, null],
  ]);
});
