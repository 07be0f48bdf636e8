import { describe, expect, test } from "vitest";
import { booking, codes, day, line, onTime, promiser, row, shipDays } from "../testing/promising";

const parts = (quantities) =>
  Object.entries(quantities).map(([item, quantity]) => ({ item, quantity }));
const kit = (item, quantities) => ({ item, type: "kit", components: parts(quantities) });
const replenish = (item, ...ways) => ({ item, warehouse: "M1", ways });
const make = { type: "make" };
const buy = (supplier) => ({ type: "buy", supplier });
const units = [{ from: "BOX", to: "EA", factor: "12" }];
const inBoxes = { quantity_uom: "BOX" };
const available = (result) => result.lines[0].requested_date_quantity;
const claims = ({ demand }) => demand.map(({ item, quantity }) => `${quantity} ${item}`);

describe("a kit's quantity is what can be picked", () => {
  const unchecked = (item) => ({ item, warehouse: "M1", uom: "EA", atp: false });

  test.each([
    ["whole kits", { A: 2 }, { supply: [row("A", 11)] }, 5],
    ["by the scarcest item", { A: 2, B: 1 }, { supply: [row("A", 11), row("B", 3)] }, 3],
    ["with those that are packed", { A: 2 }, { supply: [row("A", 10), row("K", 2)] }, 7],
    ["when an inner kit has the same item", { A: 1, INNER: 1 }, { supply: [row("A", 10)] }, 3],
    ["when two items share a family", { X: 1, Y: 1 }, { supply: [row("F", 10, 1)] }, 5],
    [
      "past an item that is not checked",
      { A: 1, B: 1 },
      { supply: [row("A", 4)], stocked: [unchecked("B")] },
      4,
    ],
    ["without a figure, if none is checked", { B: 1 }, { stocked: [unchecked("B")] }, null],
  ])("%s", async (_, included, data, expected) => {
    const { ask } = await promiser(
      {
        bills: [kit("K", included), kit("INNER", { A: 2 })],
        families: [{ item: "F", members: ["X", "Y"], fenceDays: 0 }],
      },
      data,
    );
    const asked = [1, 99].map((quantity) =>
      ask(line("K", quantity, { requested_ship_date: day(1) })),
    );

    expect(asked.map(available)).toEqual([expected, expected]);
  });

  test("and so it is when its included items are lines of their own", async () => {
    const { ask } = await promiser({ bills: [kit("K", { A: 2 })] }, { supply: [row("A", 10)] });
    const under = (identifier) => ({ identifier, top_model_line_id: 1 });

    expect(ask(line("K", 3, under(1)), line("A", 6, under(2))).lines).toMatchObject([
      { error_code: 0, requested_date_quantity: 5 },
      { error_code: 0, requested_date_quantity: 10 },
    ]);
  });
});

describe("the ordered unit of an item that has no stocked row", () => {
  test.each([
    ["each, if nothing says otherwise", {}, "24 A", 2.5],
    ["the item's own", { records: { ITEM: { K: { UOM: "BOX" } } } }, "2 A", 30],
  ])("a kit is counted in %s", async (_, data, claim, quantity) => {
    const engine = await promiser(
      { bills: [kit("K", { A: 2 })] },
      { ...data, units, supply: [row("A", 60)] },
    );

    expect(available(engine.ask(line("K", 1, { ...inBoxes, ...booking(1) })))).toBe(quantity);
    expect(claims(engine.data)).toEqual([claim]);
  });

  test("a kit is refused in a unit that does not convert to its own", async () => {
    const { attempt } = await promiser(
      { bills: [kit("K", { A: 2 })] },
      { records: { ITEM: { K: { UOM: "EA" } } } },
    );
    expect(attempt(line("K", 1, inBoxes)).problems).toMatchObject([
      { path: "lines[0].quantity_uom" },
    ]);
  });

  test("a transfer converts it to the unit of the other warehouse", async () => {
    const { ask, data } = await promiser(
      { replenishment: [replenish("A", { type: "transfer", from: "M2" })] },
      {
        units,
        stocked: [{ item: "A", warehouse: "M2", uom: "BOX" }],
        supply: [row("A", 2, 0, { warehouse: "M2" })],
      },
    );

    ask(line("A", 24, booking(1)));
    expect(claims(data)).toEqual(["24 A", "2 A"]);
  });
});

describe("a model's match_item_id", () => {
  const ofModel = {
    top_model_line_id: 1,
    ato_model_line_id: 1,
    parent_line_id: 1,
    config_item_line_id: null,
    component_sequence_id: 1,
    component_code: "C",
  };
  const configuration = (item, model, quantities) => ({
    item,
    type: "configuration",
    model,
    components: parts(quantities),
  });

  test.each([
    ["stands, if it has just the options", "TWIN", 12, "TWIN"],
    ["gives way to the one that has them", "DOUBLE", 12, "ONE"],
    ["goes, if it has another quantity", "ONE", 5, null],
    ["goes, if it is of another model", "FOREIGN", 5, null],
    ["goes, if it is no configuration", "PLAIN", 5, null],
  ])("%s", async (_, match_item_id, options, expected) => {
    const { ask } = await promiser(
      {
        bills: [
          { item: "M", type: "model" },
          { item: "N", type: "model" },
          configuration("ONE", "M", { O: 1 }),
          configuration("TWIN", "M", { O: 1 }),
          configuration("DOUBLE", "M", { O: 2 }),
          configuration("FOREIGN", "N", { O: 5 }),
        ],
      },
      { units, supply: ["ONE", "TWIN", "DOUBLE", "FOREIGN", "PLAIN"].map((item) => row(item, 12)) },
    );

    // A box is 12 of the model.
    const result = ask(
      line("M", 1, { ...ofModel, ...inBoxes, identifier: 1, match_item_id }),
      line("O", options === 12 ? 12 : options * 12, { ...ofModel, identifier: 2 }),
    );
    expect(result.lines[0]).toMatchObject({
      match_item_id: expected,
      error_code: expected ? 0 : 52,
    });
  });
});

describe("a way that starves a sibling gives place to the next", () => {
  const suppliers = [
    { code: "QUICK", leadDays: 1 },
    { code: "SLOW", leadDays: 8 },
    { code: "SMALL", leadDays: 10, unitsPerDay: 10 },
  ];
  const fromC = (item, leadDays = 0) => ({ item, leadDays, components: parts({ C: 1 }) });

  async function planOf(top, bills, replenishment) {
    const { ask, data } = await promiser(
      {
        suppliers,
        bills: [{ item: "A", components: parts(top) }, ...bills],
        replenishment: [replenish("A", make), ...replenishment],
      },
      { supply: [row("C", 10)] },
    );

    const result = ask(line("A", 10, { ...booking(1), ...onTime, requested_ship_date: day(10) }));
    return [...codes(result), ...data.loads.map(({ code, quantity }) => `${quantity} of ${code}`)];
  }

  test("two levels down", async () => {
    const bills = [{ item: "SUB", components: parts({ B: 1 }) }, fromC("B")];
    expect(
      await planOf({ SUB: 1, C: 1 }, bills, [
        replenish("SUB", make),
        replenish("B", make, buy("QUICK")),
      ]),
    ).toEqual([0]);
  });

  test("over a supplier's capacity", async () => {
    const ways = [replenish("B", buy("SMALL"), buy("QUICK")), replenish("D", buy("SMALL"))];
    expect(await planOf({ B: 1, D: 1 }, [], ways)).toEqual([0, "10 of SMALL"]);
  });

  test("when the stock is of more use to a sibling that needs it sooner", async () => {
    expect(
      await planOf(
        { C: 1, B: 1 },
        [fromC("B", 5)],
        [replenish("B", make), replenish("C", buy("SLOW"))],
      ),
    ).toEqual([0]);
  });

  const many = Array.from({ length: 20 }, (_, index) => `B${index}`);
  const planOfMany = (needed) =>
    planOf(
      { ...Object.fromEntries(many.map((item) => [item, 0.01])), C: needed },
      many.map((item) => fromC(item)),
      many.map((item) => replenish(item, make, buy("QUICK"))),
    );

  test("when twenty must all give way", async () => expect(await planOfMany(1)).toEqual([0]));
  test("and the search ends where none helps", async () =>
    expect(await planOfMany(2)).toEqual([52]));
});

test("a far latest date lets a plan run past two years, and a line that is never met still ends", async () => {
  const { ask } = await promiser({
    suppliers: [{ code: "S", unitsPerDay: 1 }],
    replenishment: [replenish("A", buy("S"))],
  });
  const whenever = { latest_acceptable_date: "9999-12-31T23:59:59" };

  expect([1000, 9999].flatMap((quantity) => shipDays(ask(line("A", quantity, whenever))))).toEqual([
    999,
    null,
  ]);
});
