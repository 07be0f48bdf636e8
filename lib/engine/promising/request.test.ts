import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { booking, codes, day, line, moving, promiser, row } from "../testing/promising";
import { lineSchema } from "./request";

const stock = { stocked: [{ item: "A", warehouse: "M1", uom: "EA" }], supply: [row("A", 10)] };
const { ask, attempt } = await promiser({}, stock);

test.each([
  ["customer_id", { customer_id: null }],
  ["organization_id", { organization_id: "M2" }],
  ["customer_site_id", { customer_site_id: null }],
  ["source_organization_id", { source_organization_id: null }],
  ["instance_id", { calling_module: 724 }],
  ["identifier", { action: 110 }],
  ["quantity_ordered", { quantity_ordered: 0 }],
  ["quantity_ordered", { quantity_ordered: -1 }],
  ["quantity_uom", { quantity_uom: "KG" }],
  ["requested_ship_date", { requested_ship_date: "2027-02-30" }],
  ["requested_ship_date", { requested_ship_date: "2027-03-01T25:00" }],
  ["latest_acceptable_date", { latest_acceptable_date: "10000-01-01" }],
  ["arrival_set_name", { ship_set_name: "S", arrival_set_name: "S" }],
  ["old_source_organization_id", { ...moving(2), old_source_organization_id: null }],
  ["old_demand_class", { ...moving(2), old_demand_class: undefined }],
  ["old_inventory_item_id", { ...moving(2), subst_flag: 1 }],
  ["substitution_typ_code", { substitution_typ_code: 2 }],
  ["identifier", booking(1)],
])("%s is named for %j, and the good line before it is not booked", (field, fields) => {
  expect(attempt(line("A", 1, booking(1)), line("A", 1, fields))).toMatchObject({
    return_status: "E",
    problems: [{ path: `lines[1].${field}` }],
    bookings: [],
  });
});

test("a set's lines come together, from one warehouse", () => {
  const member = (rest?) => line("A", 1, { ship_set_name: "S", ...rest });

  expect(attempt(member(), line("A", 1), member()).problems).toMatchObject([
    { path: "lines[2].ship_set_name" },
  ]);
  expect(attempt(member(), member({ source_organization_id: "M2" })).problems).toMatchObject([
    { path: "lines[1].source_organization_id" },
  ]);
});

test("a site is not needed with a warehouse and a lead time", () => {
  expect(codes(ask(line("A", 1, { customer_site_id: null, delivery_lead_time: 0 })))).toEqual([0]);
});

test("unused fields are echoed, returned ones overwritten, and an unknown one is refused", () => {
  const echoed = { vendor_name: "V", attribute_30: day(1), project_id: 7 };

  expect(ask(line("A", 1, { ...echoed, group_ship_date: day(9) })).lines[0]).toMatchObject({
    ...echoed,
    group_ship_date: null,
  });
  expect(attempt(line("A", 1, { colour: "red" })).problems[0].text).toContain("colour");
});

test.each(["T23:59:00", " 00:00", "T23:59:59.999Z", "T23:30:00-08:00", "T00:30:00+0900"])(
  "the time of day %s is dropped from every date",
  async (time) => {
    const { ask } = await promiser({}, { supply: [row("A", 1, 0, { date: day(3) + time })] });
    const latest_acceptable_date = day(3) + time;

    for (const dates of [
      { requested_ship_date: day(2) + time },
      { requested_ship_date: null, requested_arrival_date: day(2) + time },
    ])
      expect(ask(line("A", 1, { ...dates, latest_acceptable_date })).lines).toMatchObject([
        {
          error_code: 0,
          needed_ship_date: day(2),
          ship_date: day(3),
          latest_acceptable_date: day(3),
        },
      ]);
  },
);

test.each([
  ["on time", line("A", 1, { attribute_02: 1, insert_flag: 1 })],
  ["never", line("A", 99, { attribute_02: 1 })],
  ["without a source", line("A", 1, { source_organization_id: null, validation_org: "M1" })],
  ["in a set", line("A", 1, { ship_set_name: "S" })],
])("the answer for a line that is %s can be sent back, and gets the same answer", (_, asked) => {
  const { lines } = ask(asked);
  expect(ask(...JSON.parse(JSON.stringify(lines))).lines).toEqual(lines);
});

test("what an answer said is not kept when it is sent back", () => {
  const [answer] = ask(line("A", 99, { attribute_02: 1 })).lines;
  const [again] = ask({ ...answer, attribute_02: 2, quantity_ordered: 1 }).lines;

  expect([answer.constraints.length, again.constraints, again.error_code]).toEqual([
    1,
    undefined,
    0,
  ]);
});

test("a bad row of data is named, and a fault in a look-up is a U", async () => {
  const badRow = await promiser({}, { supply: [row("B", 1), row("A", 1, 0, { date: "1 March" })] });
  const broken = await promiser({}, { lookup: () => JSON.parse("{") });

  expect(badRow.attempt(line("A", 1)).problems).toMatchObject([{ path: "data.supply[1].date" }]);
  expect(broken.attempt(line("A", 1, booking(1)))).toMatchObject({
    return_status: "U",
    bookings: [],
  });
});

test("the guide lists every field", () => {
  const guide = readFileSync("docs/integrator/call-atp.md", "utf8");
  const fields = Object.keys(lineSchema.shape).filter((field) => !field.startsWith("attribute_"));

  expect(fields.filter((field) => !guide.includes(`\`${field}\``))).toEqual([]);
});

describe("hooks", () => {
  const withHook = (hook, body) =>
    promiser(
      {
        hooks: [{ hook, function: "F" }],
        allocations: [{ classes: [{ demandClass: "KEY", percent: 30, priority: 1 }] }],
      },
      stock,
      [{ code: "F", body }],
    );

  test.each([
    ["return [{ ...allocation.classes[0], percent: 50 }]", 5, []],
    ["log(allocation.item)", 7, ["A"]],
    ["throw new Error('No')", 7, ["The Pre-Allocation hook was ignored. Line 1: No"]],
    [
      "return [{ ...allocation.classes[0], percent: 150 }]",
      7,
      [expect.stringContaining("[0].percent")],
    ],
  ])("before allocation: %s", async (body, available, log) => {
    expect((await withHook("preAllocation", body)).ask(line("A", 1))).toMatchObject({
      lines: [{ requested_date_quantity: available }],
      log,
    });
  });

  test.each([
    ["modified: true, return_status: 'S', lines", "2027-04-01"],
    ["modified: false, return_status: 'S', lines", day(0)],
    ["modified: true, return_status: 'E', lines", day(0)],
    ["modified: true, return_status: 'S', lines: []", day(0)],
  ])("after ATP: { %s }", async (fields, shipDate) => {
    const body = `const lines = result.lines.map((line) => ({ ...line, ship_date: "2027-04-01" })); return { ${fields} };`;

    expect((await withHook("postAtp", body)).ask(line("A", 1, booking(1)))).toMatchObject({
      lines: [{ ship_date: shipDate }],
      bookings: [{ promised: { shipDate: day(0) } }],
    });
  });
});
