import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import {
  atLeast,
  codesOf,
  column,
  discount,
  FLOOR,
  item,
  pricer,
  totalsOf,
  VOLUME,
} from "../testing/pricing";

const lumpSum = (code, value, rest) => discount(code, value, { method: "lumpSum", ...rest });
const offOrder = (value, rest = {}) => lumpSum("OFF", value, { level: "order", ...rest });
const applied = ({ lines }) => lines[0].adjustments.map(({ modifier }) => modifier);

describe("a sum that is given once", () => {
  test("is spread by what the lines are worth after their own discounts", async () => {
    const price = await pricer({
      modifiers: [offOrder("10"), discount("HALF", "50", { product: item("A") })],
    });
    expect(
      totalsOf(
        price([
          ["A", 1],
          ["B", 1],
          ["B", 1],
        ]),
      ),
    ).toEqual(["46.67", "46.66", "46.67"]);
  });

  test("takes off just that sum, though the unit price was rounded", async () => {
    const price = await pricer({
      prices: [{ product: item("A"), price: "1" }],
      modifiers: [offOrder("10"), discount("SMALL", "0.6")],
    });
    expect(price([["A", 10_000]]).total).toBe("9890.00");
  });

  test("passes over credits, prices by hand and lines on which it is beaten", async () => {
    const rival = discount("RIVAL", "20", { product: item("B"), incompatibility: "1" });
    const price = await pricer({ modifiers: [offOrder("10", { incompatibility: "1" }), rival] });
    const result = price([
      ["A", 5],
      ["A", -1],
      ["A", 1, { MANUAL_PRICE: 80 }],
      ["B", 1],
    ]);

    expect(totalsOf(result)).toEqual(["490.00", "-100.00", "80.00", "40.00"]);
  });

  test.each([
    [true, ["93.33", "46.67"]],
    [undefined, ["90.00", "40.00"]],
  ])("for a group, with once %s", async (once, totals) => {
    const price = await pricer({ modifiers: [lumpSum("GROUP", "10", { level: "group", once })] });
    expect(
      totalsOf(
        price([
          ["A", 1],
          ["B", 1],
        ]),
      ),
    ).toEqual(totals);
  });

  test("can be freight, which free lines share alike", async () => {
    const price = await pricer({
      modifiers: [offOrder("9.99", { type: "freight" }), discount("FREE", "100")],
    });
    expect(
      column(
        price([
          ["A", 1],
          ["B", 1],
        ]),
        "freight",
      ),
    ).toEqual(["5.00", "4.99"]);
  });

  test.each([
    [{ once: true }, "once"],
    [{ once: true, level: "group", bucket: 1 }, "bucket"],
  ])("%j is refused", async (rest, field) => {
    expect(await problemsOf(() => pricer({ modifiers: [lumpSum("X", "5", rest)] }))).toMatchObject([
      { path: `pricing.modifierLists[0].lines[0].${field}` },
    ]);
  });
});

describe("the net order amount", () => {
  const fromNet = (least, rest = {}) => ({
    level: "order",
    qualifiers: [atLeast("NET_ORDER_AMOUNT", least)],
    ...rest,
  });

  test("is after line and group modifiers and prices by hand, and before the order's own", async () => {
    const price = await pricer({
      pricing: VOLUME,
      modifiers: [
        discount("LINE", "10"),
        lumpSum("GROUP", "5", { level: "group", once: true }),
        discount("ORDER", "1", { level: "order" }),
        discount("NET", "2", fromNet(200)),
      ],
    });
    const small = price([
      ["A", 2],
      ["B", 1, { MANUAL_PRICE: 24 }],
    ]);

    expect([small.attributes["VOLUME.NET_ORDER_AMOUNT"], applied(small)]).toEqual([
      199,
      ["GROUP", "LINE", "ORDER"],
    ]);
    expect(
      price([
        ["A", 2],
        ["B", 1, { MANUAL_PRICE: 25 }],
      ]).total,
    ).toBe("194.00");
  });

  test("can make freight free, in place of the usual charge", async () => {
    const freight = { type: "freight", incompatibility: "1" };
    const price = await pricer({
      pricing: VOLUME,
      modifiers: [
        discount("LINE", "10"),
        lumpSum("USUAL", "15", { level: "order", precedence: 2, ...freight }),
        lumpSum("FREE", "0", fromNet(500, { precedence: 1, ...freight })),
      ],
    });

    expect([5, 6].map((count) => price([["A", count]]).freight)).toEqual(["15.00", "0.00"]);
  });

  test("cannot unseat a line's discount, nor qualify one", async () => {
    const price = await pricer({
      pricing: VOLUME,
      modifiers: [
        discount("LINE", "10", { incompatibility: "1" }),
        discount("NET", "20", fromNet(1, { incompatibility: "1", precedence: 1 })),
        discount("TOO_EARLY", "30", fromNet(1, { level: "line" })),
      ],
    });
    const [line] = price([["A", 1]], { trace: true }).lines;

    expect(
      Object.fromEntries(line.trace.modifiers.map((each) => [each.modifier, each.outcome])),
    ).toEqual({
      LINE: "applied",
      NET: "beaten",
      TOO_EARLY: "notEligible",
    });
  });
});

describe("the floor", () => {
  const amountOff = (code, value, rest = {}) =>
    discount(code, value, { method: "amount", ...rest });

  test.each([
    [[FLOOR], "0.00", "PRICE_FLOOR"],
    [[], "-60.00", "NEGATIVE_PRICE"],
  ])("with the profiles %j", async (profiles, total, code) => {
    const price = await pricer({
      profiles,
      modifiers: [amountOff("ONE", "60"), amountOff("TWO", "60")],
    });
    const [line] = price([["A", 3]]).lines;

    expect([line.total, codesOf(line)]).toEqual([total, [code]]);
  });

  test("counts the surcharges of the bucket, whatever their codes", async () => {
    const price = await pricer({
      profiles: [FLOOR],
      modifiers: [amountOff("A", "110"), amountOff("Z", "30", { type: "surcharge" })],
    });
    expect(price([["A", 1]]).lines[0]).toMatchObject({ total: "20.00", messages: [] });
  });

  test("stops a sum off the order too, and a limit pays only for what was given", async () => {
    const limits = [{ code: "1", basis: "amount", amount: "130" }];
    const capped = await pricer({
      profiles: [FLOOR],
      modifiers: [lumpSum("BIG", "120", { limits })],
    });
    const spread = await pricer({ profiles: [FLOOR], modifiers: [offOrder("500")] });

    expect(
      totalsOf(
        capped([
          ["B", 1],
          ["A", 1],
        ]),
      ),
    ).toEqual(["0.00", "20.00"]);
    expect(
      totalsOf(
        spread([
          ["B", 1],
          ["A", 1],
        ]),
      ),
    ).toEqual(["0.00", "0.00"]);
  });
});

test("numbers and dates take the four comparisons, and text does not", async () => {
  const totalIf = async (operator, attribute = "VOLUME.ORDER_AMOUNT", value = 100) => {
    const modifiers = [discount("TEN", "10", { qualifiers: [{ attribute, operator, value }] })];
    return (await pricer({ pricing: VOLUME, modifiers }))([["A", 1]]).total;
  };

  expect(await Promise.all(["<", "<=", ">", ">="].map((each) => totalIf(each)))).toEqual([
    "100.00",
    "90.00",
    "100.00",
    "90.00",
  ]);
  expect(await problemsOf(() => totalIf("<", "ORDER.TYPE", "X"))).toMatchObject([
    { code: "TYPE_MISMATCH" },
  ]);
});
