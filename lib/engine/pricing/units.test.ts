import { describe, expect, test } from "vitest";
import { column, discount, item, pricer, totalsOf } from "../testing/pricing";

const units = [
  { from: "PALLET", to: "BOX", factor: "40" },
  { from: "BOX", to: "EA", factor: "6" },
  { from: "BOX", to: "EA", factor: "3", item: "B" },
];
const perEach = ["A", "B"].map((key) => ({ product: item(key), uom: "EA", price: "2" }));
const BOX = { UOM: "BOX" };

test("factors chain either way, through an item's own", async () => {
  const prices = [{ product: item("A"), uom: "PALLET", price: "100" }, perEach[1]];
  const result = (await pricer({ prices }, { units }))([
    ["A", 24, { UOM: "EA" }],
    ["B", 1, { UOM: "PALLET" }],
  ]);

  expect([column(result, "sellingPrice"), totalsOf(result)]).toEqual([
    ["0.41666666666666666667", "240.00"],
    ["10.00", "240.00"],
  ]);
});

test("a quantity limit is in the modifier's unit", async () => {
  const limits = [{ code: "1", basis: "quantity", amount: "1" }];
  const price = await pricer(
    { prices: perEach, modifiers: [discount("HALF", "50", { uom: "BOX", limits })] },
    { units },
  );

  expect(price([["A", 12, { UOM: "EA" }]]).total).toBe("18.00");
});

test("a modifier whose unit cannot be reached does not apply, and says so", async () => {
  const modifiers = [discount("KILO", "1", { method: "amount", uom: "KG" })];
  const [line] = (await pricer({ prices: perEach, modifiers }, { units }))([["A", 1, BOX]], {
    trace: true,
  }).lines;

  expect([line.total, line.trace.modifiers[0].text]).toEqual([
    "12.00",
    "Its unit is KG, and no factor converts BOX to that.",
  ]);
});

test.each([
  [{ currency: "JPY" }, "JPY", "20"],
  [{ currency: "IQD" }, "IQD", "19.988"],
  [{ currency: "GOLD" }, "GOLD", "19.99"],
  [{ decimals: 3 }, "JPY", "2998.1"],
  [{ decimals: 0 }, "KWD", "5.996"],
])("a list with %j prices in %s at %s", async (list, CURRENCY, sellingPrice) => {
  const rates = Object.entries({ JPY: "150", KWD: "0.3" }).map(([to, rate]) => ({
    from: "USD",
    to,
    rate,
    date: "2020-01-01",
  }));
  const price = await pricer(
    { list, prices: [{ product: item("A"), price: "19.9876" }] },
    { rates },
  );

  expect(price([["A", 1]], { header: { CURRENCY } }).lines[0].sellingPrice).toBe(sellingPrice);
});

test("a modifier with a currency of its own applies in no other", async () => {
  const rates = [{ from: "USD", to: "GBP", rate: "0.5", date: "2020-01-01" }];
  const price = await pricer(
    { modifiers: [discount("NEW", "80", { method: "newPrice", currency: "USD" })] },
    { rates },
  );

  expect(
    ["USD", "GBP"].map((CURRENCY) => price([["A", 1]], { header: { CURRENCY } }).total),
  ).toEqual(["80.00", "50.00"]);
});

describe("an accumulated range", () => {
  const breaks = (low, high) => ({
    type: "range",
    accumulate: "SIZE.THICKNESS",
    tiers: [
      { from: 0, to: 10, value: low },
      { from: 10, value: high },
    ],
  });
  const from = (start) => ({ attributes: { "SIZE.THICKNESS": start } });

  test("of a price list goes on from line to line, in the price's unit", async () => {
    const prices = [{ product: item("A"), uom: "EA", breaks: breaks("5", "4") }];
    const result = (await pricer({ prices }, { units }))(
      [
        ["A", 1, BOX],
        ["A", 4, { UOM: "EA" }],
      ],
      from(2),
    );

    expect(totalsOf(result)).toEqual(["30.00", "18.00"]);
  });

  test("is set back by a credit, and counted once for a group", async () => {
    const lines = [
      ["A", 8],
      ["A", -3],
      ["A", 8],
    ];
    const totalAt = async (level) =>
      (
        await pricer({
          modifiers: [discount("YEAR", undefined, { level, breaks: breaks("0", "50") })],
        })
      )(lines, from(0)).total;

    expect([await totalAt("line"), await totalAt("group")]).toEqual(["1150.00", "1150.00"]);
  });
});
