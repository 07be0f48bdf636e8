import { describe, expect, test } from "vitest";
import {
  atLeast,
  codesOf,
  column,
  discount,
  FLOOR,
  item,
  memoryStore,
  pricer,
  totalsOf,
  VOLUME,
} from "../testing/pricing";
import { shippedDocuments } from "../testing/shipped";

const RETURN = { LINE_CATEGORY: "RETURN" };
const overTwenty = {
  level: "group",
  breaks: { type: "point", tiers: [{ from: 20, value: "10" }] },
};

describe("credits", () => {
  test.each([
    ["lower the volume of the purchases", [22, -3], ["2200.00", "-300.00"]],
    ["share the tier of larger purchases", [30, -2], ["2700.00", "-180.00"]],
    ["that outweigh the purchases are judged by themselves", [25, -30], ["2500.00", "-2700.00"]],
  ])("%s", async (_, quantities, totals) => {
    const price = await pricer({ modifiers: [discount("GROUP", undefined, overTwenty)] });
    expect(totalsOf(price(quantities.map((count) => ["A", count])))).toEqual(totals);
  });

  test("one that names its sale gets that sale's tier, quantity and order amount", async () => {
    const price = await pricer({
      pricing: VOLUME,
      modifiers: [
        discount("GROUP", undefined, overTwenty),
        discount("MANY", "5", { qualifiers: [atLeast("LINE_QUANTITY", 30)] }),
        discount("BIG", "1", { level: "order", qualifiers: [atLeast("ORDER_AMOUNT", 3000)] }),
      ],
    });
    const result = price([
      ["A", 15],
      ["A", 2, { ...RETURN, ORIGINAL_QUANTITY: 30 }],
    ]);

    expect([totalsOf(result), column(result, "quantity")]).toEqual([
      ["1500.00", "-168.00"],
      ["15", "-2"],
    ]);
    expect(result.attributes["VOLUME.ORDER_AMOUNT"]).toBe(1300);
  });

  test("never become a charge, even where prices may be negative", async () => {
    const price = await pricer({ modifiers: [discount("LUMP", "500", { method: "lumpSum" })] });
    const [line] = price([["A", 1, RETURN]]).lines;

    expect([line.sellingPrice, line.total, codesOf(line)]).toEqual([
      "0.00",
      "0.00",
      ["NEGATIVE_PRICE"],
    ]);
  });

  test("take from no limit, and leave the order amount at 0", async () => {
    const limits = [{ code: "1", basis: "uses", amount: "1" }];
    const price = await pricer(
      { pricing: VOLUME, modifiers: [discount("TEN", "10", { limits })] },
      { store: memoryStore() },
    );
    const credit = price([["A", 1, RETURN]], { commit: true, orderId: "1" });

    expect([credit.total, credit.attributes["VOLUME.ORDER_AMOUNT"]]).toEqual(["-90.00", 0]);
    expect(price([["A", 1]]).total).toBe("90.00");
  });

  test.each(["QUOTE", "ORDER"])("a shipped %s credits a line of the type Return", async (type) => {
    const { create } = await shippedDocuments();
    const { pricing } = create(type, { CUSTOMER: "BRAMBLEWICK" }, [
      { ITEM: "CM20064", QUANTITY: 2, LINE_TYPE: "RETURN" },
      { ITEM: "CM20064", QUANTITY: 3, MANUAL_PRICE: 300 },
    ]);

    expect(totalsOf(pricing)).toEqual(["-778.00", "900.00"]);
  });
});

describe("a price by hand", () => {
  const byHand = (MANUAL_PRICE, more = {}) => ({ MANUAL_PRICE, ...more });

  test("shows what the rules would give, still pays freight, and takes from no limit", async () => {
    const limits = [{ code: "1", basis: "uses", amount: "1" }];
    const freight = { code: "FREIGHT", type: "freight", method: "amount", value: "2" };
    const price = await pricer({ modifiers: [discount("TEN", "10", { limits }), freight] });
    const { lines } = price([
      ["A", 3, byHand(0.125)],
      ["A", 1],
    ]);

    expect(lines).toMatchObject([
      { sellingPrice: "0.125", byHand: { rulesPrice: "90.00" }, total: "0.38", freight: "6.00" },
      { total: "90.00" },
    ]);
  });

  test("is per ordered unit, may be 0, and is credited on a return", async () => {
    const price = await pricer(
      { prices: [{ product: item("A"), uom: "EA", price: "100" }], profiles: [FLOOR] },
      { units: [{ from: "BOX", to: "EA", factor: "6" }] },
    );
    const result = price([
      ["A", 2, byHand(500, { UOM: "BOX" })],
      ["A", 2, byHand(0)],
      ["A", 2, byHand(70, { ...RETURN, ORIGINAL_QUANTITY: 9 })],
    ]);

    expect(totalsOf(result)).toEqual(["1000.00", "0.00", "-140.00"]);
  });

  test("stands where no list has a price", async () => {
    const result = (await pricer({ modifiers: [discount("TEN", "10")] }))([["C", 2, byHand(7)]]);

    expect(result).toMatchObject({
      listTotal: "14.00",
      total: "14.00",
      lines: [{ listPrice: null, byHand: { rulesPrice: null }, adjustments: [] }],
    });
    expect(result.lines[0].messages).toEqual([
      { code: "NO_LIST_PRICE", text: expect.stringContaining("no line for this product") },
    ]);
  });

  test("goes when the shipped line's unit changes", async () => {
    const { create, update } = await shippedDocuments();
    const order = create("ORDER", { CUSTOMER: "BRAMBLEWICK" }, [
      { ITEM: "CM20064", MANUAL_PRICE: 300 },
    ]);

    expect(update(order, { lines: [{ values: { UOM: "BOX" } }] }).pricing.total).toBe("1556.00");
  });
});
