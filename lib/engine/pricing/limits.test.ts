import { expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import { codesOf, column, discount, item, memoryStore, pricer, totalsOf } from "../testing/pricing";
import { shippedDocuments } from "../testing/shipped";
import { limitKey } from "./modifiers/limits";

const limited = (limit, rest = {}) => ({
  modifiers: [discount("TEN", "10", { limits: [{ code: "1", ...limit }], ...rest })],
});
const commit = (orderId, header = {}) => ({ commit: true, orderId, header });

test.each([
  [{ basis: "amount", amount: "25" }, ["180.00", "295.00", "100.00"]],
  [{ basis: "quantity", amount: "4" }, ["180.00", "280.00", "100.00"]],
  [{ basis: "uses", amount: "1" }, ["180.00", "300.00", "100.00"]],
])("the hard limit %j is cut to its balance, line by line", async (limit, totals) => {
  const result = (await pricer(limited(limit)))([
    ["A", 2],
    ["A", 3],
    ["A", 1],
  ]);

  expect(column(result, "total")).toEqual(totals);
  expect(result.lines.map(codesOf)).toEqual([[], ["LIMIT_REACHED"], ["LIMIT_REACHED"]]);
});

test("past a soft limit the benefit is given, and flagged", async () => {
  const [line] = (await pricer(limited({ basis: "amount", amount: "5", enforcement: "soft" })))([
    ["A", 1],
  ]).lines;
  expect([line.total, codesOf(line)]).toEqual(["90.00", ["LIMIT_EXCEEDED"]]);
});

test("a preview takes nothing, and an order that is priced again is counted once", async () => {
  const price = await pricer(limited({ basis: "quantity", amount: "5" }), {
    store: memoryStore(),
  });
  const totals = [{}, {}, commit("1"), commit("1"), commit("2"), commit("3")].map(
    (request) => price([["A", 3]], request).total,
  );

  expect(totals).toEqual(["270.00", "270.00", "270.00", "270.00", "280.00", "300.00"]);
});

test("each value of an attribute has its own balance, and an order uses an order-level modifier once", async () => {
  const price = await pricer(
    limited({ basis: "uses", amount: "1", each: "ORDER.TERRITORY" }, { level: "order" }),
    { store: memoryStore() },
  );
  const totals = ["WEST", "EAST", "WEST"].map(
    (TERRITORY, id) =>
      price(
        [
          ["A", 1],
          ["A", 1],
        ],
        commit(String(id), { TERRITORY }),
      ).total,
  );

  expect(totals).toEqual(["180.00", "180.00", "200.00"]);
});

test("a commit must name its order", async () => {
  const price = await pricer({}, { store: memoryStore() });
  expect(await problemsOf(() => price([], { commit: true }))).toMatchObject([{ path: "orderId" }]);
});

test.each([
  ["0.6", "60", "9940.00", "60"],
  ["0.6", "500", "9900.00", "100"],
  ["1.4", "120", "9900.00", "100"],
  ["0.4", "10", "10000.00", "0"],
])(
  "%s percent of 10,000 at 1.00 within %s costs %s, and takes %s",
  async (value, amount, total, taken) => {
    const store = memoryStore();
    const setup = {
      ...limited({ basis: "amount", amount }, { value }),
      prices: [{ product: item("A"), price: "1" }],
    };

    expect((await pricer(setup, { store }))([["A", 10_000]], commit("1")).total).toBe(total);
    expect(store.limitUsed(limitKey("OFFERS", "TEN", "1"), "")).toBe(taken);
  },
);

test.each([
  [undefined, ["90.00", "100.00"]],
  [true, ["95.00", "95.00"]],
])("a group's lump sum of one use is paid once, with once %s", async (once, totals) => {
  const price = await pricer(
    limited({ basis: "uses", amount: "1" }, { level: "group", method: "lumpSum", once }),
  );
  expect(
    totalsOf(
      price([
        ["A", 1],
        ["A", 1],
      ]),
    ),
  ).toEqual(totals);
});

test("a line that ends up without a price takes nothing", async () => {
  const { modifiers } = limited({ basis: "uses", amount: "1" });
  const store = memoryStore();
  const steps = [{ step: 1, type: "attribute", attribute: "SIZE.THICKNESS" }];
  const freight = { code: "F", type: "freight", level: "order", method: "lumpSum", formula: "F" };
  const price = await pricer(
    {
      modifiers: [...modifiers, freight],
      pricing: { formulas: [{ code: "F", expression: "1", steps }] },
    },
    { store },
  );

  expect(codesOf(price([["A", 1]], commit("1")).lines[0])).toEqual(["FORMULA_FAILED"]);
  expect(store.limitUsed(limitKey("OFFERS", "TEN", "1"), "")).toBe("0");
});

test("best price compares the discounts as their limits leave them", async () => {
  const store = { ...memoryStore(), drawSequence: () => 1 };
  const { create } = await shippedDocuments(undefined, { store });
  const order = (QUANTITY, request) =>
    create("QUOTE", { CUSTOMER: "QUILLON" }, [{ ITEM: "AS61200", QUANTITY }], request).pricing;

  order(29, { commit: true, orderId: "1" });
  expect(order(5).total).toBe("7150.00");
});
