import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import {
  booking,
  codes,
  day,
  line,
  moving,
  promiser,
  row,
  shipDays,
  WEEKDAYS,
} from "../testing/promising";

const replenish = (item, ...ways) => ({ item, warehouse: "M1", ways });
const make = { type: "make" };
const diagnose = { attribute_02: 1, insert_flag: 1 };
const outline = ({ kind, quantity, children }) => [`${kind} ${quantity}`, ...children.map(outline)];

describe("a two-level bill", () => {
  // Of 10 TOP, 4 are there. The other 6 take 12 SUB, of which 2 are there. Those 10 take 30 PART.
  const start = (supply, resources = []) =>
    promiser(
      {
        bills: [
          { item: "TOP", leadDays: 2, components: [{ item: "SUB", quantity: 2 }], resources },
          { item: "SUB", leadDays: 1, components: [{ item: "PART", quantity: 3 }] },
        ],
        replenishment: [replenish("TOP", make), replenish("SUB", make)],
        resources: [{ code: "BENCH", hoursPerDay: 8 }],
      },
      { supply: [row("TOP", 4), ...supply] },
    );
  const scarceParts = [row("SUB", 2), row("PART", 10), row("PART", 20, 5)];
  const bench = [{ resource: "BENCH", hours: 8 }];

  test("is limited by a component: PART on day 5, SUB on day 6, TOP on day 8", async () => {
    const result = (await start(scarceParts)).ask(line("TOP", 10, diagnose));

    expect(result.lines[0]).toMatchObject({
      ship_date: day(8),
      requested_date_quantity: 4,
      available_quantity: 10,
      constraints: ["M1 is 20 short of PART on 5 Mar 2027."],
    });
    expect(outline(result.pegging[0])).toEqual([
      "demand 10",
      ["stock 4"],
      ["make 6", ["demand 12", ["stock 2"], ["make 10", ["demand 30", ["stock 30"]]]]],
    ]);
  });

  test("is limited by a resource: 48 hours take days 0 to 5", async () => {
    const result = (await start([row("SUB", 100)], bench)).ask(line("TOP", 10, diagnose));
    expect(result.lines[0]).toMatchObject({
      ship_date: day(5),
      constraints: ["BENCH is 8 hours short by 5 Mar 2027."],
    });
  });

  test("is limited by both: the six days of work start when SUB is ready on day 6", async () => {
    expect(shipDays((await start(scarceParts, bench)).ask(line("TOP", 10)))).toEqual([11]);
  });

  test("holds its components and hours while it is booked", async () => {
    const { ask, data } = await start([row("SUB", 100)], bench);
    ask(line("TOP", 10, booking(1)));

    expect(ask(line("SUB", 1)).lines[0].requested_date_quantity).toBe(88);
    expect(shipDays(ask(line("TOP", 2)))).toEqual([7]);
    expect(shipDays(ask(line("TOP", 10, moving(1))))).toEqual([5]);

    ask(line("TOP", 0, moving(1)));
    expect([data.demand, data.loads]).toEqual([[], []]);
  });
});

test("an item's lead time goes before its supplier's, even if it is 0", async () => {
  const { ask } = await promiser({
    suppliers: [{ code: "S", leadDays: 3 }],
    replenishment: [
      replenish("A", { type: "buy", supplier: "S", leadDays: 9 }),
      replenish("B", { type: "buy", supplier: "S", leadDays: 0 }),
      replenish("C", { type: "buy", supplier: "S" }),
    ],
  });

  expect(["A", "B", "C"].flatMap((item) => shipDays(ask(line(item, 1))))).toEqual([9, 0, 3]);
});

test("a supplier's capacity: 25 at 10 a day are ready on day 2, and take 3 days to come", async () => {
  const { ask } = await promiser({
    suppliers: [{ code: "S", leadDays: 3, unitsPerDay: 10 }],
    replenishment: [replenish("A", { type: "buy", supplier: "S" })],
  });

  expect(shipDays(ask(line("A", 25, booking(1))))).toEqual([5]);
  expect([5, 10].flatMap((quantity) => shipDays(ask(line("A", quantity))))).toEqual([3, 6]);
});

test("a transfer: 7 are short, M2 gets them on Saturday, ships on Monday, and the lane takes 4 days", async () => {
  const { ask, data } = await promiser(
    {
      calendars: [WEEKDAYS],
      warehouses: [{ code: "M2", calendar: "WEEKDAYS" }],
      lanes: [{ from: "M2", toWarehouse: "M1", shipMethod: "TRUCK", days: 4, default: true }],
      suppliers: [{ code: "S", leadDays: 20 }],
      replenishment: [
        replenish("A", { type: "transfer", from: "M2" }, { type: "buy", supplier: "S" }),
      ],
    },
    { supply: [row("A", 3), row("A", 7, 5, { warehouse: "M2" })] },
  );

  expect(shipDays(ask(line("A", 11)))).toEqual([20]);
  expect(shipDays(ask(line("A", 10, booking(1))))).toEqual([11]);
  expect(data.demand).toMatchObject([
    { warehouse: "M1", quantity: "10", planned: "7", date: day(11) },
    { warehouse: "M2", quantity: "7", date: day(7) },
  ]);
});

describe("a model", () => {
  const start = () =>
    promiser(
      {
        bills: [
          {
            item: "MODEL",
            type: "model",
            leadDays: 3,
            components: [{ item: "BASE", quantity: 1 }],
          },
          {
            item: "READY",
            type: "configuration",
            model: "MODEL",
            components: [{ item: "OPTION", quantity: 2 }],
          },
        ],
      },
      { supply: [row("READY", 1), row("BASE", 10), row("OPTION", 4, 2)] },
    );

  const ofModel = {
    top_model_line_id: 1,
    ato_model_line_id: 1,
    parent_line_id: 1,
    config_item_line_id: null,
    component_sequence_id: 1,
    component_code: "C",
  };
  const model = (quantity, options, rest?) => [
    line("MODEL", quantity, { ...ofModel, identifier: 1, ...rest }),
    line("OPTION", options, { ...ofModel, identifier: 2, action: rest?.action ?? 100 }),
  ];

  test("takes a matched configuration's stock first, and assembles the rest", async () => {
    const { ask, data } = await start();
    expect(shipDays(ask(...model(1, 2)))).toEqual([0, 0]);

    // One is there. Two more need 4 options, which come on day 2, and then 3 days.
    const result = ask(...model(3, 6, { action: 110 }));
    expect(shipDays(result)).toEqual([5, 5]);
    expect(result.lines[0]).toMatchObject({
      match_item_id: "READY",
      base_model_id: "MODEL",
      atp_lead_time: 3,
    });
    expect(data.demand.map(({ item, quantity }) => `${quantity} ${item}`)).toEqual([
      "3 READY",
      "2 BASE",
      "4 OPTION",
    ]);
  });

  test("with other options is assembled whole, and fails as one", async () => {
    const { ask } = await start();

    expect(shipDays(ask(...model(1, 3)))).toEqual([5, 5]);
    expect(codes(ask(...model(1, 5)))).toEqual([52, 52]);
    expect(shipDays(ask(...model(1, 3, { cascade_model_info_to_comp: 3 })))).toEqual([5, null]);
  });

  test("needs its model fields, and its options need it", async () => {
    const { attempt } = await start();

    expect(attempt(line("MODEL", 1)).problems).toHaveLength(6);
    expect(attempt(model(1, 2)[1]).problems).toMatchObject([
      { path: "lines[0].ato_model_line_id" },
    ]);
  });
});

test("a kit ships when its last included item can, whoever explodes it", async () => {
  const { ask } = await promiser(
    {
      bills: [
        {
          item: "KIT",
          type: "kit",
          components: [
            { item: "A", quantity: 1 },
            { item: "B", quantity: 2 },
          ],
        },
      ],
    },
    { supply: [row("A", 5), row("B", 6), row("B", 4, 3)] },
  );
  const included = (identifier) => ({ identifier, top_model_line_id: 1 });

  expect(
    [3, 5, 6].flatMap((quantity) =>
      shipDays(ask(line("KIT", quantity, { included_item_flag: 3 }))),
    ),
  ).toEqual([0, 3, null]);
  expect(
    shipDays(
      ask(line("KIT", 5, included(1)), line("A", 5, included(2)), line("B", 10, included(3))),
    ),
  ).toEqual([3, 3, 3]);
});

test("a circular bill or chain of transfers is refused by name", async () => {
  const bill = (item, component) => ({ item, components: [{ item: component, quantity: 1 }] });
  const transfer = (warehouse, from) => ({
    item: "A",
    warehouse,
    ways: [{ type: "transfer", from }],
  });

  const problems = await problemsOf(() =>
    promiser({
      bills: [bill("A", "B"), bill("B", "C"), bill("C", "A")],
      replenishment: [transfer("M1", "M2"), transfer("M2", "M1")],
    }),
  );

  expect(problems.map(({ code, text }) => [code, text])).toEqual([
    ["BILL_CYCLE", "C would be made from itself: C → A → B → C."],
    ["SOURCING_CYCLE", "A would be transferred in a circle: M2 → M1 → M2."],
  ]);
});

test("bills that branch without end are refused, and not planned for ever", async () => {
  const kit = (item, level) => ({
    item,
    type: "kit",
    components: ["L", "R"].map((side) => ({ item: side + (level + 1), quantity: 1 })),
  });
  const bills = Array.from({ length: 40 }, (_, level) => [
    kit(`L${level}`, level),
    kit(`R${level}`, level),
  ]).flat();

  expect((await promiser({ bills })).attempt(line("L0", 1))).toMatchObject({
    return_status: "E",
    problems: [{ code: "TOO_MUCH_WORK" }],
  });
});
