import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import { context } from "../testing/orders";
import { column, discount, is, item, pricer, siteProfile } from "../testing/pricing";
import { shippedDocuments } from "../testing/shipped";

const tiers = [
  { from: 0, to: 10, value: "0" },
  { from: 10, value: "10" },
];

const applied = (line) => line.adjustments.map(({ modifier }) => modifier);

describe("levels", () => {
  test("an order-level percent works on every line's list price, after the buckets", async () => {
    const price = await pricer({
      modifiers: [
        discount("LINE", "10", { bucket: 1 }),
        discount("ORDER", "5", { level: "order" }),
      ],
    });
    const result = price([
      ["A", 1],
      ["B", 2],
    ]);

    expect([column(result, "sellingPrice"), result.listTotal, result.total]).toEqual([
      ["85.00", "42.50"],
      "200.00",
      "170.00",
    ]);
  });

  test("an order-level modifier does not see a line's attributes", async () => {
    const price = await pricer({
      modifiers: [discount("ORDER", "5", { level: "order", qualifiers: [is("ITEM.NUMBER", "A")] })],
    });
    expect(price([["A", 1]]).total).toBe("100.00");
  });

  test("the engine supplies the order amount, at list price", async () => {
    const price = await pricer({
      pricing: {
        contexts: [
          {
            code: "VOLUME",
            type: "qualifier",
            attributes: [{ code: "ORDER_AMOUNT", type: "number", precedence: 1 }],
          },
        ],
      },
      modifiers: [
        discount("HALF", "50"),
        discount("BIG", "10", {
          level: "order",
          qualifiers: [{ attribute: "VOLUME.ORDER_AMOUNT", operator: "between", from: 150 }],
        }),
      ],
    });

    expect([
      price([
        ["A", 1],
        ["B", 1],
      ]).total,
      price([["A", 1]]).total,
    ]).toEqual(["60.00", "50.00"]);
  });

  test("a group of lines reaches a tier on the volume of the lines that qualify", async () => {
    const price = await pricer({
      modifiers: [
        discount("GROUP", undefined, {
          level: "group",
          product: item("A"),
          breaks: { type: "point", tiers },
        }),
      ],
    });

    expect(
      column(
        price([
          ["A", 6],
          ["B", 99],
          ["A", 5],
        ]),
        "sellingPrice",
      ),
    ).toEqual(["90.00", "50.00", "90.00"]);
    expect(
      column(
        price([
          ["A", 6],
          ["B", 99],
        ]),
        "sellingPrice",
      ),
    ).toEqual(["100.00", "50.00"]);
  });

  test("a group's range is shared out by quantity", async () => {
    // 10 of the 20 units are at 10%, so each line has 5% off.
    const price = await pricer({
      modifiers: [
        discount("GROUP", undefined, { level: "group", breaks: { type: "range", tiers } }),
      ],
    });
    expect(
      column(
        price([
          ["A", 12],
          ["B", 8],
        ]),
        "total",
      ),
    ).toEqual(["1140.00", "380.00"]);
  });

  test.each([{ method: "amount" }, { bucket: 1 }, { product: item("A") }])(
    "an order-level modifier with %j is refused",
    async (rest) => {
      const problems = await problemsOf(() =>
        pricer({ modifiers: [discount("X", "5", { level: "order", ...rest })] }),
      );
      expect(problems.map(({ path }) => path)).toEqual([
        `pricing.modifierLists[0].lines[0].${Object.keys(rest)}`,
      ]);
    },
  );
});

test("freight is charged on top, and leaves the selling price and later buckets alone", async () => {
  const freight = { code: "FREIGHT", type: "freight", method: "lumpSum", value: "10", bucket: 1 };
  const result = (await pricer({ modifiers: [freight, discount("TEN", "10", { bucket: 2 })] }))([
    ["A", 3],
  ]);

  expect(result).toMatchObject({
    total: "270.00",
    freight: "10.00",
    lines: [{ sellingPrice: "90.00" }],
  });
});

describe("incompatibility", () => {
  const rivals = [
    discount("FIRST", "5", { incompatibility: "1", precedence: 1 }),
    discount("BEST", "20", { incompatibility: "1", precedence: 9 }),
  ];

  test("a phase can be settled by best price alone, and the trace says who won", async () => {
    const price = await pricer({
      modifiers: rivals,
      pricing: { phases: [{ sequence: 10, name: "Best", resolve: "bestPrice" }] },
    });
    const [line] = price([["A", 1]], { trace: true }).lines;

    expect(applied(line)).toEqual(["BEST"]);
    expect(line.trace.modifiers[0]).toMatchObject({
      modifier: "FIRST",
      outcome: "beaten",
      text: expect.stringMatching(/^BEST won .* better price/),
    });
  });

  test("an exclusive winner removes the rest of its phase, and no other phase", async () => {
    const modifiers = [
      ...rivals,
      discount("PLAIN", "1"),
      discount("ONLY", "2", { incompatibility: "EXCLUSIVE" }),
      discount("LATER", "3", { phase: 20 }),
    ];
    expect(applied((await pricer({ modifiers }))([["A", 1]]).lines[0])).toEqual(["LATER", "ONLY"]);
  });

  test("a modifier whose volume reaches no tier beats no other", async () => {
    const outOfReach = { ...rivals[0], breaks: { type: "point", tiers: [tiers[1]] } };
    expect(
      applied((await pricer({ modifiers: [outOfReach, rivals[1]] }))([["A", 1]]).lines[0]),
    ).toEqual(["BEST"]);
  });
});

describe("terms substitution", async () => {
  const { create, update } = await shippedDocuments();
  const order = create("ORDER", { CUSTOMER: "TALLOWMERE" }, [{ ITEM: "AS54999", QUANTITY: 20 }]);
  const terms = ({ header, lines }) => [header, ...lines].map(({ values }) => values.PAYMENT_TERMS);

  test("replaces the defaulted term, and is its origin", () => {
    expect(terms(order)).toEqual(["NET_60", "NET_60"]);
    expect(order.header.origins.PAYMENT_TERMS).toMatchObject({
      kind: "substituted",
      modifier: "EXTENDED_TERMS",
      before: { value: "NET_45" },
    });
  });

  test("gives the same answer when the order is priced twice, though Net 60 would not qualify", () => {
    expect(update(order, { context })).toEqual(order);
  });

  test("is taken back when the order no longer qualifies", () => {
    const smaller = update(order, { lines: [{ values: { QUANTITY: 1 } }] });

    expect(terms(smaller)).toEqual(["NET_45", "NET_45"]);
    expect(smaller.header.origins.PAYMENT_TERMS.kind).toBe("defaulted");
  });
});

test("a profile can have each adjustment rounded", async () => {
  const setup = {
    prices: [{ product: item("A"), price: "0.10" }],
    modifiers: [discount("ONE", "5"), discount("TWO", "5")],
  };
  const each = { ...setup, profiles: [siteProfile("QP_ROUND_EACH_ADJUSTMENT", "boolean", true)] };

  expect([(await pricer(setup))([["A", 1]]).total, (await pricer(each))([["A", 1]]).total]).toEqual(
    ["0.09", "0.08"],
  );
});

test("a return is priced as a credit, and a quantity of zero as nothing", async () => {
  const price = await pricer({ modifiers: [discount("LUMP", "10", { method: "lumpSum" })] });
  expect(
    column(
      price([
        ["A", -2],
        ["A", 0],
      ]),
      "total",
    ),
  ).toEqual(["-190.00", "0.00"]);
});

describe("a modifier with several products", () => {
  const quantities = [
    ["A", 6],
    ["B", 6],
    ["C", 6],
  ];

  test("applies to each of them and to no other, and a group counts them together", async () => {
    const breaks = { type: "point", tiers };
    const price = await pricer({
      modifiers: [
        discount("BOTH", undefined, { product: item(["A", "B"]), level: "group", breaks }),
      ],
    });

    expect(price(quantities).lines.map(applied)).toEqual([["BOTH"], ["BOTH"], []]);
  });

  test("needs at least one, and each of the attribute's type", async () => {
    for (const values of [[], ["A", 7]]) {
      await expect(
        pricer({ modifiers: [discount("BAD", "5", { product: item(values) })] }),
      ).rejects.toMatchObject({
        problems: [{ path: "pricing.modifierLists[0].lines[0].product.value" }],
      });
    }
  });
});
