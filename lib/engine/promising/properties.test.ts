import fc from "fast-check";
import { expect, test } from "vitest";
import {
  booking,
  codes,
  day,
  line,
  moving,
  onTime,
  promiser,
  row,
  WEEKDAYS,
} from "../testing/promising";

fc.configureGlobal({ seed: 20270303, numRuns: 120 });

const FENCE = 15;
const HOURS = 8;
const ITEMS = ["A", "B", "C"];

const SETUP = {
  calendars: [WEEKDAYS],
  rules: [{ code: "R", infiniteFenceDays: FENCE }],
  warehouses: [
    { code: "M1", rule: "R", calendar: "WEEKDAYS" },
    { code: "M2", rule: "R" },
  ],
  lanes: [{ from: "M2", shipMethod: "TRUCK", days: 2, default: true }],
  substitutes: [{ item: "B", substitute: "C" }],
  allocations: [{ item: "C", classes: [{ demandClass: "KEY", percent: 40, priority: 1 }] }],
  resources: [{ code: "BENCH", hoursPerDay: HOURS }],
  bills: [
    {
      item: "A",
      leadDays: 1,
      components: [
        { item: "B", quantity: 2 },
        { item: "C", quantity: 1 },
      ],
      resources: [{ resource: "BENCH", hours: 3 }],
    },
  ],
  replenishment: [
    { item: "A", warehouse: "M1", ways: [{ type: "make" }] },
    { item: "B", warehouse: "M1", ways: [{ type: "transfer", from: "M2" }] },
  ],
};

const item = fc.constantFrom(...ITEMS);
const warehouse = fc.constantFrom("M1", "M2");
const quantity = fc.integer({ min: 1, max: 40 }).map((halves) => halves / 2);
const offset = fc.integer({ min: -2, max: FENCE + 2 });

const rows = (maxLength) =>
  fc.array(
    fc
      .tuple(item, quantity, offset, warehouse)
      .map(([key, amount, days, place]) => row(key, amount, days, { warehouse: place })),
    { maxLength, size: "max" },
  );

const calls = fc.array(
  fc.record({
    set: fc.constantFrom({}, { ship_set_name: "S" }, { arrival_set_name: "S" }),
    warehouse,
    lines: fc.uniqueArray(
      fc.record({
        id: fc.integer({ min: 1, max: 6 }),
        item,
        quantity: fc.oneof(quantity, quantity, fc.constant(0)),
        offset,
        fields: fc.constantFrom(
          {},
          {},
          onTime,
          { demand_class: "KEY" },
          { substitution_typ_code: 1 },
        ),
      }),
      { selector: ({ id }) => id, minLength: 1, maxLength: 3 },
    ),
  }),
  { maxLength: 8 },
);

/** Added up here, without the engine. What is planned takes no stock. */
function balance({ supply, demand }, key, place, days) {
  const total = (list) =>
    list
      .filter((each) => each.item === key && each.warehouse === place && each.date <= day(days))
      .reduce((sum, each) => sum + Number(each.quantity) - Number(each.planned ?? 0), 0);
  return total(supply) - total(demand);
}

const CELLS = ITEMS.flatMap((key) =>
  ["M1", "M2"].flatMap((place) =>
    Array.from({ length: FENCE }, (_, days) => [key, place, days] as const),
  ),
);

test("no run of bookings overdraws a balance inside the fence, or a resource's day", async () => {
  let booked = 0;

  await fc.assert(
    fc.asyncProperty(rows(20), rows(4), calls, async (supply, demand, run) => {
      const { ask, data } = await promiser(SETUP, { supply, demand });
      const floors = CELLS.map((cell) => Math.min(0, balance(data, ...cell)));

      for (const call of run) {
        const lines = call.lines.map((each) =>
          line(each.item, each.quantity, {
            ...(each.quantity === 0 ? moving(each.id) : booking(each.id)),
            ...call.set,
            ...each.fields,
            source_organization_id: call.warehouse,
            requested_ship_date: day(each.offset),
          }),
        );
        booked += ask(...lines).bookings.filter(({ promised }) => promised).length;

        const hoursOn = (date) =>
          data.loads
            .filter((load) => load.date === date)
            .reduce((sum, load) => sum + Number(load.quantity), 0);

        expect(
          CELLS.filter((cell, index) => balance(data, ...cell) < floors[index] - 1e-9),
        ).toEqual([]);
        expect(data.loads.filter(({ date }) => hoursOn(date) > HOURS + 1e-9)).toEqual([]);
      }
    }),
  );

  expect(booked).toBeGreaterThan(200);
});

test("the date that is promised is the first on which asking for it succeeds", () =>
  fc.assert(
    fc.asyncProperty(rows(20), rows(4), item, quantity, async (supply, demand, key, amount) => {
      const { ask } = await promiser(SETUP, { supply, demand });
      const promised = ask(line(key, amount)).lines[0].ship_date;

      const firstOnTime = Array.from({ length: 40 }, (_, days) => day(days)).find(
        (date) => codes(ask(line(key, amount, { ...onTime, requested_ship_date: date })))[0] === 0,
      );
      expect(firstOnTime ?? null).toBe(promised);
    }),
    { numRuns: 50 },
  ));
