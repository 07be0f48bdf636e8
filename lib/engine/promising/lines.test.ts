import { describe, expect, test } from "vitest";
import {
  arrivalDays,
  arriving,
  booking,
  codes,
  day,
  line,
  moving,
  onTime,
  promiser,
  row,
  shipDays,
  sourced,
  WEEKDAYS,
} from "../testing/promising";

const warehouses = (result) => result.lines.map((each) => each.source_organization_id);
const inM2 = { warehouse: "M2" };

describe("dates", () => {
  const start = () =>
    promiser(
      {
        calendars: [WEEKDAYS],
        lanes: [
          { from: "M1", shipMethod: "TRUCK", days: 3, calendar: "WEEKDAYS", default: true },
          { from: "M1", to: "EAST", shipMethod: "AIR", days: 1 },
        ],
      },
      { supply: [row("A", 99)] },
    );

  test.each([
    ["the method's lane", { ship_method: "AIR" }, [0, 0, 1, "AIR"]],
    ["the default lane, for a method that has none", { ship_method: "BOAT" }, [0, 0, 3, "TRUCK"]],
    ["given days", { delivery_lead_time: 6 }, [0, 0, 6, null]],
    ["a request in the past", { requested_ship_date: day(-9) }, [0, 0, 3, "TRUCK"]],
    ["an arrival on the carrier's closed Sunday", arriving(6), [0, 1, 4, "TRUCK"]],
    ["an arrival that transit alone rules out", arriving(2), [53, 0, 3, "TRUCK"]],
    ["an arrival in the past", arriving(-2), [0, 0, 3, "TRUCK"]],
  ])("%s", async (_, fields, expected) => {
    const result = (await start()).ask(line("A", 1, { ...onTime, ...fields }));
    expect([
      ...codes(result),
      ...shipDays(result),
      ...arrivalDays(result),
      result.lines[0].ship_method,
    ]).toEqual(expected);
  });
});

test("the most specific sourcing rule ranks the warehouses, and rank breaks a tie", async () => {
  const everywhere = (item) =>
    ["M1", "M2", "M3", "M4"].map((warehouse) => row(item, 9, 4, { warehouse }));
  const { ask } = await promiser(
    {
      sourcing: [
        { warehouses: ["M1", "M2"] },
        { site: "WEST", warehouses: ["M2", "M1"] },
        { item: "A", warehouses: ["M3", "M1"] },
        { item: "A", site: "EAST", warehouses: ["M4", "M1"] },
      ],
    },
    { supply: [...everywhere("A"), ...everywhere("B")] },
  );
  const to = (item, customer_site_id) => line(item, 1, { ...sourced, customer_site_id });

  expect(
    warehouses(ask(to("A", "EAST"), to("A", "WEST"), to("B", "WEST"), to("B", "EAST"))),
  ).toEqual(["M4", "M3", "M2", "M1"]);
});

describe("sets", () => {
  const start = () =>
    promiser(
      {
        sourcing: [{ warehouses: ["M1", "M2"] }],
        lanes: [
          { from: "M1", shipMethod: "TRUCK", days: 1, default: true },
          { from: "M2", shipMethod: "TRUCK", days: 4, default: true },
        ],
      },
      { supply: [row("A", 10), row("B", 10, 6), row("A", 10, 2, inM2), row("B", 10, 1, inM2)] },
    );
  const set = { ship_set_name: "S" };

  test("a ship set takes the one warehouse that has it all soonest, and is booked on its day", async () => {
    const { ask, data } = await start();
    const result = ask(
      line("A", 5, { ...set, ...sourced, ...booking(1) }),
      line("B", 5, { ...set, ...sourced, ...booking(2) }),
    );

    expect([warehouses(result), shipDays(result)]).toEqual([
      ["M2", "M2"],
      [2, 2],
    ]);
    expect(data.demand.map(({ date }) => date)).toEqual([day(2), day(2)]);
  });

  test("a ship set without a common warehouse says so", async () => {
    const { ask } = await promiser(
      { sourcing: [{ warehouses: ["M1", "M2"] }] },
      { supply: [row("A", 1), row("B", 1, 0, inM2)] },
    );

    expect(
      ask(line("A", 1, { ...set, ...sourced }), line("B", 1, { ...set, ...sourced })).lines[0],
    ).toMatchObject({
      error_code: 80,
      message: "No one warehouse can supply every line of its set.",
    });
  });

  test("an arrival set ships each line so that all arrive together", async () => {
    const together = { arrival_set_name: "S" };
    const result = (await start()).ask(
      line("A", 5, together),
      line("B", 5, { ...together, source_organization_id: "M2" }),
    );

    expect([shipDays(result), arrivalDays(result)]).toEqual([
      [4, 1],
      [5, 5],
    ]);
    expect(result.lines[0]).toMatchObject({ group_arrival_date: day(5), group_ship_date: null });
  });

  test("a line that would wait past its own latest date fails the set", async () => {
    const result = (await start()).ask(line("A", 5, { ...set, ...onTime }), line("B", 5, set));
    expect([codes(result), shipDays(result)]).toEqual([
      [53, 19],
      [6, 6],
    ]);
  });

  test("part_of_set holds a new line to the set's date", async () => {
    const { ask } = await start();
    const joining = (offset) =>
      line("B", 5, { ...set, ...booking(3), part_of_set: "Y", requested_ship_date: day(offset) });

    expect(ask(joining(5))).toMatchObject({ lines: [{ error_code: 53 }], bookings: [] });
    expect(ask(joining(6))).toMatchObject({
      lines: [{ error_code: 0, ship_date: day(6) }],
      bookings: [{ set: "S" }],
    });
  });

  test("a failed set, or reschedule, keeps what was booked, for the lines after it too", async () => {
    const { ask, data } = await start();
    ask(line("A", 10, booking(1)));
    const before = structuredClone(data);

    expect(
      codes(
        ask(
          line("A", 4, { ...set, ...moving(1) }),
          line("B", 11, { ...set, ...booking(2) }),
          line("A", 1),
        ),
      ),
    ).toEqual([19, 52, 52]);
    expect(codes(ask(line("A", 11, moving(1)), line("A", 1)))).toEqual([52, 52]);
    expect(data).toEqual(before);
  });
});

test("a repeated call books nothing twice", async () => {
  const { ask, data } = await promiser({}, { supply: [row("A", 10)] });

  expect([1, 2].flatMap(() => codes(ask(line("A", 10, booking(1)))))).toEqual([0, 0]);
  expect(data.demand).toHaveLength(1);
});

describe("substitutes", () => {
  const start = (supply, stocked = []) =>
    promiser(
      {
        substitutes: [
          { item: 1, substitute: 2 },
          { item: 1, substitute: 3 },
        ],
      },
      { supply, stocked },
    );
  const wanted = (rest?) => line(1, 5, { substitution_typ_code: 1, ...rest });

  test.each([
    ["the first that is on time", [4, 2, 0], 3],
    ["else the earliest", [4, 2, 3], 2],
    ["the item in a tie", [2, 2, 2], 1],
  ])("%s", async (_, days, item) => {
    const { ask } = await start(days.map((offset, index) => row(index + 1, 5, offset)));
    expect(ask(wanted()).lines[0].inventory_item_id).toBe(item);
  });

  test("the original's details and a notice come on request", async () => {
    const { ask } = await start([row(1, 2), row(1, 6, 4), row(2, 5)]);
    const { lines, notices } = ask(wanted({ req_item_detail_flag: 1, sales_rep: "Dara" }));

    expect(lines[0]).toMatchObject({
      request_item_id: 1,
      req_item_req_date_qty: 2,
      req_item_available_date: day(4),
      req_item_available_date_qty: 8,
    });
    expect(notices).toEqual([{ line: 0, to: ["Dara"], text: "2 takes the place of 1." }]);
    expect(ask(wanted())).toMatchObject({
      lines: [{ subst_flag: 1, req_item_available_date: null }],
      notices: [],
    });
  });

  test("code 3 leaves it to the item, and 4 allows none", async () => {
    const { ask } = await start(
      [row(2, 5)],
      [{ item: 1, warehouse: "M1", uom: "EA", substitutable: false }],
    );
    expect(
      [1, 3, 4].flatMap((code) => codes(ask(wanted({ substitution_typ_code: code })))),
    ).toEqual([0, 52, 52]);
  });
});
