import { describe, expect, test } from "vitest";
import { context } from "../testing/orders";
import { shippedDocuments } from "../testing/shipped";

const { create, update } = await shippedDocuments((setup) => {
  setup.profiles
    .find(({ code }) => code === "KEEP_ENTERED_VALUES")
    .values.push({ level: "user", for: "careful", value: true });
});

const replaced = ({ messages }) =>
  messages.filter(({ code }) => code === "ENTERED_VALUE_REPLACED").map(({ text }) => text);

const order = create("ORDER", { CUSTOMER: "HARBOR", PRICE_LIST: "JAPAN" }, [
  { ITEM: "AS54999", WAREHOUSE: "M2" },
]);
const newCustomer = { values: { CUSTOMER: "VELDHOEK" } };
const asReturn = { values: { ORDER_TYPE: "RETURN" } };

describe("a message tells of an entered value", () => {
  test("that a trigger replaces, once", () => {
    const after = update(order, { header: newCustomer });

    expect(replaced(after.header)).toEqual([
      expect.stringMatching(/^Price List was entered as Japan.*\. The change to Customer replaced/),
    ]);
    expect(replaced(update(after, { header: asReturn }).header)).toEqual([]);
  });

  test("that a header change replaces on a line", () => {
    expect(replaced(update(order, { header: asReturn }).lines[0])).toEqual([
      expect.stringContaining("The change to Order Header › Order Type replaced it."),
    ]);
  });

  test("that a trigger clears", () => {
    const exempt = create("ORDER", { CUSTOMER: "HARBOR", TAX_EXEMPT_NUMBER: "X-1" });

    expect(replaced(update(exempt, { header: newCustomer }).header)).toEqual([
      "Tax Exemption Number was entered as X-1. The change to Customer cleared it.",
    ]);
  });

  test("that had been kept through an earlier change", () => {
    const first = create("ORDER", { CUSTOMER: "HARBOR", PO_NUMBER: "PO-1" });
    const kept = update(first, { header: { redefault: ["AGREEMENT"] } });
    const after = update(kept, { header: { values: { AGREEMENT: "HARBOR_VOLUME" } } });

    expect([kept.header.values.PO_NUMBER, replaced(kept.header)]).toEqual(["PO-1", []]);
    expect(replaced(after.header)).toEqual([expect.stringContaining("entered as PO-1")]);
  });

  test("that a modifier had substituted", () => {
    const large = create("ORDER", { CUSTOMER: "HARBOR", PAYMENT_TERMS: "NET_45" }, [
      { ITEM: "AS54999", QUANTITY: 100 },
    ]);
    const after = update(large, { header: { values: { CUSTOMER: "BRAMBLEWICK" } } });

    expect(large.header.values.PAYMENT_TERMS).toBe("NET_60");
    expect(replaced(after.header)).toEqual([expect.stringContaining("entered as Net 45")]);
  });
});

test.each([
  ["is reset", { redefault: ["PRICE_LIST"] }],
  ["is pinned", { ...newCustomer, pinned: ["PRICE_LIST"] }],
  ["is entered anew", { values: { CUSTOMER: "VELDHOEK", PRICE_LIST: "CORPORATE" } }],
])("no message tells of an entered value that %s", (_, header) => {
  expect(replaced(update(order, { header }).header)).toEqual([]);
});

describe("while Keep Entered Values is Yes", () => {
  const carefully = (change) =>
    update(order, { ...change, context: { ...context, user: "careful" } });

  test("an entered value stays as if it were pinned", () => {
    const pinned = update(order, { header: { ...newCustomer, pinned: ["PRICE_LIST"] } });

    expect(carefully({ header: newCustomer }).header).toEqual(pinned.header);
    expect(carefully({ header: asReturn }).lines[0].values).toMatchObject({
      LINE_TYPE: "RETURN",
      WAREHOUSE: "M2",
    });
  });

  test("it can still be reset, or set for all lines", () => {
    const all = { header: { values: { WAREHOUSE: "R1" } }, cascade: "all" };

    expect(carefully({ header: { redefault: ["PRICE_LIST"] } }).header.values.PRICE_LIST).toBe(
      "WHOLESALE",
    );
    expect(carefully(all).lines[0].values.WAREHOUSE).toBe("R1");
  });
});
