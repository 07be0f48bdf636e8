import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  booking,
  codes,
  day,
  line,
  moving,
  onTime,
  promiser,
  row,
  shipDays,
} from "../testing/promising";

const replenish = (item, way, warehouse = "M1") => ({ item, warehouse, ways: [way] });
const buy = { type: "buy", supplier: "S" };
const available = (result) => result.lines.map((each) => each.requested_date_quantity);
const on = (offset) => ({ requested_ship_date: day(offset) });

const SETUP = {
  suppliers: [{ code: "S", leadDays: 5 }],
  lanes: [{ from: "M2", shipMethod: "TRUCK", days: 2, default: true }],
  bills: [{ item: "MADE", leadDays: 1, components: [{ item: "BOUGHT", quantity: 2 }] }],
  replenishment: [
    replenish("BOUGHT", buy),
    replenish("MADE", { type: "make" }),
    replenish("MOVED", { type: "transfer", from: "M2" }),
    replenish("MOVED", buy, "M2"),
  ],
};
const ITEMS = ["BOUGHT", "MADE", "MOVED"];

describe("a booking claims its whole quantity", () => {
  test.each(ITEMS)("so the order that brings %s is not promised again", async (item) => {
    const { ask, data } = await promiser(SETUP, { supply: [row(item, 25)] });
    ask(line(item, 600, booking(1)));
    expect(data.demand[0]).toMatchObject({ item, quantity: "600", planned: "575" });

    data.supply.push(row(item, 580, 1));
    expect(available(ask(line(item, 575, on(1))))).toEqual([5]);
  });

  test("and the next line plans only its own shortage", async () => {
    const { ask, data } = await promiser(SETUP);
    ask(line("BOUGHT", 600, booking(1)));
    ask(line("BOUGHT", 7, booking(2)));

    expect(data.demand.map(({ planned }) => planned)).toEqual(["600", "7"]);
  });

  test("but never the stock of a line that was booked before it", async () => {
    const { ask } = await promiser(SETUP, { supply: [row("BOUGHT", 25)] });
    ask(line("BOUGHT", 25, booking(1)));
    ask(line("BOUGHT", 575, booking(2)));

    for (const again of [{ identifier: 1 }, booking(1), moving(1)])
      expect(shipDays(ask(line("BOUGHT", 25, again)))).toEqual([0]);
    expect(shipDays(ask(line("BOUGHT", 26, moving(1))))).toEqual([5]);
  });

  test("a purchase that is fed goes to the booking that is due first", async () => {
    const { ask, data } = await promiser(SETUP);
    ask(line("BOUGHT", 50, booking(1)));
    ask(line("BOUGHT", 10, { ...booking(2), ...on(9) }));
    data.supply.push(row("BOUGHT", 50, 5));

    const plannedFor = (...fields) => ask(line("BOUGHT", ...fields)).bookings[0].demand[0].planned;
    expect(plannedFor(10, { ...moving(2), ...on(9) })).toBe("10");
    expect(plannedFor(50, { ...moving(1), ...on(5) })).toBeUndefined();
  });

  test("in one call, what one class buys leaves another its share", async () => {
    const classes = [
      { demandClass: "KEY", percent: 30, priority: 1 },
      { demandClass: "GEN", percent: 70, priority: 2 },
    ];
    const { ask } = await promiser(
      { ...SETUP, allocations: [{ classes }] },
      { supply: [row("BOUGHT", 100)] },
    );
    const lines = [
      line("BOUGHT", 100, { ...booking(1), demand_class: "GEN" }),
      line("BOUGHT", 30, { ...booking(2), demand_class: "KEY" }),
    ];

    expect([shipDays(ask(...lines)), shipDays(ask(...lines))]).toEqual([
      [5, 0],
      [5, 0],
    ]);
  });
});

describe("a line's own booking", () => {
  async function start() {
    const engine = await promiser(
      {
        families: [{ item: "F", members: ["B"], fenceDays: 0 }],
        resources: [{ code: "BENCH", hoursPerDay: 8 }],
        bills: [
          {
            item: "TOP",
            components: [{ item: "PART", quantity: 1 }],
            resources: [{ resource: "BENCH", hours: 1 }],
          },
        ],
        replenishment: [replenish("TOP", { type: "make" })],
      },
      { supply: [row("A", 10), row("F", 8, 1), row("PART", 99)] },
    );
    engine.ask(line("A", 8, booking(1)), line("B", 8, booking(2)), line("TOP", 8, booking(3)));
    return engine;
  }

  test("counts against no inquiry: not in a set, a family or a resource", async () => {
    const { ask, data } = await start();
    const before = structuredClone(data);
    const set = ["A", "B", "TOP"].map((item, index) =>
      line(item, 8, { identifier: index + 1, ship_set_name: "S" }),
    );

    expect(set.flatMap((each) => shipDays(ask(each)))).toEqual([0, 1, 0]);
    expect(shipDays(ask(...set))).toEqual([1, 1, 1]);
    expect(data).toEqual(before);
  });

  test("is set aside once, however often the line is asked about", async () => {
    const again = line("TOP", 8, { identifier: 3 });
    expect(shipDays((await start()).ask(again, again))).toEqual([0, 1]);
  });

  test("cannot be booked by another line because of an inquiry", async () => {
    const { ask } = await start();
    const result = ask(
      line("A", 1, { identifier: 1 }),
      line("A", 3, booking(8)),
      line("A", 2, booking(9)),
    );

    expect(codes(result)).toEqual([0, 52, 0]);
  });

  test("goes when the line becomes the option of a model", async () => {
    const { ask, data } = await start();
    const ofModel = {
      top_model_line_id: 7,
      ato_model_line_id: 7,
      parent_line_id: 7,
      config_item_line_id: null,
      component_sequence_id: 1,
      component_code: "C",
    };

    expect(
      codes(
        ask(
          line("MODEL", 1, { ...ofModel, ...booking(7) }),
          line("A", 8, { ...ofModel, ...booking(1) }),
        ),
      ),
    ).toEqual([0, 0]);
    expect(data.demand.filter(({ item }) => item === "A")).toMatchObject([{ identifier: "7" }]);
  });
});

test("no feed of supply lets one unit be promised twice", async () => {
  const item = fc.constantFrom(...ITEMS);
  const quantity = fc.integer({ min: 1, max: 30 });
  const offset = fc.integer({ min: 0, max: 12 });
  const id = fc.integer({ min: 1, max: 5 });

  const steps = fc.array(
    fc.oneof(
      fc.record({ book: id, item, quantity, offset, fields: fc.constantFrom({}, onTime) }),
      fc.record({ feed: fc.constantFrom("M1", "M2"), item, quantity, offset }),
      fc.record({ deliver: id }),
    ),
    { minLength: 10, maxLength: 20 },
  );

  const total = (rows, field = "quantity") =>
    rows.reduce((sum, each) => sum + Number(each[field] ?? 0), 0);
  const upTo = (rows, { item, warehouse }, date) =>
    rows.filter((each) => each.item === item && each.warehouse === warehouse && each.date <= date);
  let tookFedSupply = 0;

  await fc.assert(
    fc.asyncProperty(steps, async (run) => {
      const { ask, data } = await promiser(SETUP);

      // Kept here, so that the engine is not trusted to say what each line was promised.
      const promised = new Map();

      for (const step of run) {
        if (step.feed)
          data.supply.push(row(step.item, step.quantity, step.offset, { warehouse: step.feed }));

        for (const { item, warehouse, date, planned, identifier } of data.demand)
          if (planned && identifier === String(step.deliver))
            data.supply.push({ item, warehouse, date, quantity: planned });

        if (!step.book) continue;

        const before = [...promised.values()].flat();
        const [booked] = ask(
          line(step.item, step.quantity, {
            ...booking(step.book),
            ...on(step.offset),
            ...step.fields,
          }),
        ).bookings;
        if (!booked) continue;

        // What is not taken from stock is needed whole, one step further down.
        const needs = [];
        let need = { item: step.item, warehouse: "M1", quantity: step.quantity };

        for (const claim of booked.demand) {
          expect(claim).toMatchObject({ ...need, quantity: String(need.quantity) });
          needs.push({ ...need, date: claim.date, planned: claim.planned });

          const short = Number(claim.planned);
          need =
            need.item === "MADE"
              ? { ...need, item: "BOUGHT", quantity: 2 * short }
              : { ...need, warehouse: "M2", quantity: short };
        }

        const last = needs.at(-1);
        expect(!last.planned || last.item === "BOUGHT" || last.warehouse === "M2").toBe(true);

        const own = promised.get(step.book) ?? [];
        const others = before.filter((each) => !own.includes(each));
        promised.set(step.book, needs);

        // On each day it has only what no other line wants, or else no more than it had before.
        for (const each of needs) {
          const taken = each.quantity - Number(each.planned ?? 0);
          if (taken > 0) tookFedSupply++;

          for (const date of Array.from({ length: 30 }, (_, days) => day(days)).filter(
            (date) => date >= each.date,
          )) {
            const supplied = total(upTo(data.supply, each, date));
            const wanted = upTo(others, each, date);

            expect(taken).toBeLessThanOrEqual(
              Math.max(supplied - total(wanted), total(upTo(own, each, date))),
            );
            expect(taken).toBeLessThanOrEqual(
              Math.max(0, supplied - total(wanted) + total(wanted, "planned")),
            );
          }
        }
      }
    }),
    { seed: 20270304, numRuns: 100 },
  );

  expect(tookFedSupply).toBeGreaterThan(100);
});
