import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import { codesOf, column, is, item, pricer } from "../testing/pricing";

const failureOf = (result) =>
  result.lines[0].messages.map(({ code, text }) => `${code} ${text}`).join();

test("the lowest precedence wins, a tie fails its line, and the other lines are still priced", async () => {
  const prices = [
    { product: item("A"), price: "100" },
    { product: item("A"), price: "90", precedence: 10, qualifiers: [is("ORDER.TYPE", "WEB")] },
    { product: item("B"), price: "1" },
    { product: item("B"), price: "2" },
  ];
  const result = (await pricer({ prices }))(
    [
      ["B", 1],
      ["A", 1],
    ],
    { header: { ORDER_TYPE: "WEB" } },
  );

  expect([column(result, "sellingPrice"), codesOf(result.lines[0]), result.total]).toEqual([
    [null, "90.00"],
    ["DUPLICATE_PRICE"],
    "90.00",
  ]);
});

test.each([
  [{ list: { active: false } }, "not active"],
  [{ list: { sourceSystem: "AMS" } }, "source system AMS is not enabled"],
  [
    { list: { startDate: "2027-03-02" } },
    "in effect from 2 Mar 2027, and the pricing date is 1 Mar 2027",
  ],
  [
    { list: { qualifiers: [is("CUSTOMER.CLASS", "GOLD")] } },
    '"Customer › Class is GOLD" failed: it has no value',
  ],
  [{ list: { currency: "EUR" } }, "no rate converts that to USD"],
  [{ prices: [] }, "no line for this product"],
  [{ prices: [{ product: item("A"), uom: "BOX", price: "1" }] }, "no factor converts EA"],
  [
    {
      prices: [
        { product: item("A"), breaks: { type: "range", tiers: [{ from: 0, to: 2, value: "1" }] } },
      ],
    },
    "do not cover a quantity of 3",
  ],
])("no price says which check failed: %j", async (setup, cause) => {
  const failure = failureOf((await pricer(setup))([["A", 3, { UOM: "EA" }]]));

  expect(failure).toMatch(/^NO_PRICE/);
  expect(failure).toContain(cause);
});

test("a gap between tiers is named", async () => {
  const tiers = [
    { from: 0, to: 10, value: "5" },
    { from: 11, value: "4" },
  ];
  const price = await pricer({
    prices: [{ product: item("A"), breaks: { type: "range", tiers } }],
  });

  expect(price([["A", 12]]).lines[0].messages[0].text).toContain(
    "No tier holds for more than 10 up to 11.",
  );
});

describe("units of measure", () => {
  const units = [
    { from: "BOX", to: "EA", factor: "12" },
    { from: "BOX", to: "EA", factor: "3", item: "B" },
  ];

  test("a price is converted either way, by the item's own factor if it has one", async () => {
    const prices = [
      { product: item("A"), uom: "BOX", price: "60" },
      { product: item("B"), uom: "EA", price: "50" },
    ];
    const result = (await pricer({ prices }, { units }))([
      ["A", 7, { UOM: "EA" }],
      ["B", 2, { UOM: "BOX" }],
    ]);

    expect([column(result, "sellingPrice"), column(result, "total")]).toEqual([
      ["5.00", "150.00"],
      ["35.00", "300.00"],
    ]);
  });

  test("a half cent that comes of a conversion still rounds away from zero", async () => {
    const prices = [{ product: item("A"), uom: "BOX", price: "12.06" }];
    expect((await pricer({ prices }, { units }))([["A", 1, { UOM: "EA" }]]).total).toBe("1.01");
  });

  test("so does one that comes of a conversion within range breaks", async () => {
    const breaks = { type: "range", tiers: [{ from: 0, value: "12.06" }] };
    const price = await pricer({ prices: [{ product: item("A"), uom: "BOX", breaks }] }, { units });

    expect(price([["A", 1, { UOM: "EA" }]]).lines[0]).toMatchObject({
      listPrice: "1.005",
      total: "1.01",
    });
  });

  test("breaks count in the price's unit, and a price in the ordered unit goes first", async () => {
    const breaks = {
      type: "point",
      tiers: [
        { from: 0, to: 12, value: "10" },
        { from: 12, value: "8" },
      ],
    };
    const prices = [
      { product: item("A"), uom: "EA", breaks },
      { product: item("B"), uom: "EA", price: "50" },
      { product: item("B"), uom: "BOX", price: "140" },
    ];

    expect(
      column(
        (await pricer({ prices }, { units }))([
          ["A", 2, { UOM: "BOX" }],
          ["B", 1, { UOM: "BOX" }],
        ]),
        "total",
      ),
    ).toEqual(["192.00", "140.00"]);
  });
});

test("currency is converted at the rate of the pricing date, stated either way round", async () => {
  const rates = [
    { from: "USD", to: "EUR", date: "2027-01-01", rate: "0.9" },
    { from: "EUR", to: "USD", date: "2027-03-01", rate: "1.25" },
  ];
  const price = await pricer({}, { rates });
  const totals = ["2026-12-31", "2027-02-28", "2027-03-01"].map(
    (PRICING_DATE) =>
      price([["A", 1]], { header: { CURRENCY: "EUR", PRICING_DATE } }).lines[0].total,
  );

  expect(totals).toEqual([null, "90.00", "80.00"]);
});

test("a list rounds to its own decimals", async () => {
  const price = await pricer({
    list: { decimals: 0 },
    prices: [{ product: item("A"), price: "10.5" }],
  });
  expect(price([["A", 3]]).lines[0]).toMatchObject({
    listPrice: "10.5",
    sellingPrice: "11",
    total: "33.00",
  });
});

describe("formulas", () => {
  const factors = [
    { factor: "1.5", qualifiers: [{ attribute: "SIZE.THICKNESS", operator: "between", from: 2 }] },
    { factor: "1.1", qualifiers: [{ attribute: "SIZE.THICKNESS", operator: "between", from: 1 }] },
  ];
  const steps = [
    { step: 1, type: "listPrice" },
    { step: 2, type: "factorList", factors },
    { step: 3, type: "constant", value: "3" },
    { step: 4, type: "function", function: "F" },
    { step: 5, type: "constant", value: "0" },
  ];

  const byFormula = (expression, body = "return listPrice / 4 + record.QUANTITY") =>
    pricer({
      functions: [{ code: "F", reads: ["QUANTITY"], body }],
      prices: [{ product: item("A"), price: "100", formula: "F" }],
      pricing: { formulas: [{ code: "F", name: "Cut", expression, steps }] },
    });

  test.each([
    ["1 * 2", 2, "150.00"],
    ["1 * 2", 1, "110.00"],
    ["1 * NVL(2, 3)", 0, "300.00"],
    ["nvl(1 * 2, 1) - -3", 0, "103.00"],
    ["ROUND(1 / 3) + 4", 0, "59.00"],
    ["LEAST(1, GREATEST(3, ABS(5 - 4)))", 0, "26.00"],
  ])("%s with a thickness of %d gives %s", async (expression, thickness, total) => {
    expect(
      (await byFormula(expression))([["A", 1]], { attributes: { "SIZE.THICKNESS": thickness } })
        .total,
    ).toBe(total);
  });

  test.each([
    ["1 * 2", undefined, "Step 2, Factor List, is empty."],
    ["1 / 5", undefined, "divides by zero"],
    ["4", "return 'many'", 'Step 4, F, failed. It gave "many"'],
  ])("%s fails its line, with the cause", async (expression, body, cause) => {
    expect(failureOf((await byFormula(expression, body))([["A", 1]]))).toContain(cause);
  });

  test.each([
    ["1 * 1.1", "There is no step 1.1"],
    ["1 % 2", "% cannot be used"],
    ["NVL(1)", "Write it as NVL(1, 2)"],
    ["price", "not a formula"],
  ])("%s is refused", async (expression, cause) => {
    expect(await problemsOf(() => byFormula(expression))).toMatchObject([
      { code: "INVALID_EXPRESSION", text: expect.stringContaining(cause) },
    ]);
  });
});

test("a function in a formula reads the steps that were worked out before it", async () => {
  const steps = [
    { step: 1, type: "constant", value: "40" },
    { step: 2, type: "function", function: "HALF" },
  ];
  const price = await pricer({
    functions: [{ code: "HALF", body: "return steps[1] / 2" }],
    pricing: { formulas: [{ code: "F", expression: "1 + 2", steps }] },
    prices: [{ product: item("A"), formula: "F" }],
  });

  expect(price([["A", 1]]).total).toBe("60.00");
});
