import { describe, expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import { context } from "../testing/orders";
import { shippedDocuments } from "../testing/shipped";

const { complete, create, update } = await shippedDocuments();

const column = (document, code) => document.lines.map(({ values }) => values[code]);

describe("a header change", () => {
  // The first line inherits its shipping method, the second has its item's, the third its own.
  const order = create("ORDER", { CUSTOMER: "TALLOWMERE" }, [
    { ITEM: "AS54999" },
    { ITEM: "RK42000" },
    { ITEM: "AS54999", SHIPPING_METHOD: "ECONOMY" },
  ]);
  const header = { values: { SHIPPING_METHOD: "AIR" } };

  test.each([
    [undefined, ["AIR", "PALLET", "ECONOMY"]],
    ["all", ["AIR", "AIR", "AIR"]],
    ["none", ["ECONOMY", "PALLET", "ECONOMY"]],
  ])("with cascade %s gives %j", (cascade, methods) => {
    expect(column(update(order, { header, cascade }), "SHIPPING_METHOD")).toEqual(methods);
  });

  test("never reaches a line's pinned or newly given value", () => {
    const lines = [{ pinned: ["SHIPPING_METHOD"] }, { values: { SHIPPING_METHOD: "OCEAN" } }];
    expect(column(update(order, { header, lines, cascade: "all" }), "SHIPPING_METHOD")).toEqual([
      "ECONOMY",
      "OCEAN",
      "AIR",
    ]);
  });

  test("reaches the same lines again the next time", () => {
    const again = update(update(order, { header }), {
      header: { values: { SHIPPING_METHOD: "OCEAN" } },
    });

    expect(column(again, "SHIPPING_METHOD")).toEqual(["OCEAN", "PALLET", "ECONOMY"]);
    expect(again.lines[0].origins.SHIPPING_METHOD).toMatchObject({
      kind: "defaulted",
      source: { path: "PARENT.SHIPPING_METHOD" },
    });
  });

  test("defaults again what an earlier change had handed down to all lines", () => {
    const forAll = update(order, { header, cascade: "all" });
    const again = update(forAll, { header: { values: { SHIPPING_METHOD: "OCEAN" } } });

    expect(forAll.lines[1].origins.SHIPPING_METHOD).toEqual({
      kind: "cascaded",
      from: "PARENT.SHIPPING_METHOD",
    });
    expect(column(again, "SHIPPING_METHOD")).toEqual(["OCEAN", "PALLET", "OCEAN"]);
  });

  test("fires the line's own dependencies", () => {
    const { lines } = update(order, { header: { values: { SHIP_TO: "HARBOR_TACOMA" } } });
    expect(lines[0].values).toMatchObject({
      SHIP_TO: "HARBOR_TACOMA",
      SHIP_TO_CONTACT: "HARBOR_TACOMA",
    });
  });

  test("reaches a value that was worked out from the header, and one that was empty", () => {
    const { lines } = update(order, {
      header: { values: { ORDER_TYPE: "RETURN", SHIPPING_INSTRUCTIONS: "Dock 4" } },
    });
    expect(lines[0].values).toMatchObject({
      LINE_TYPE: "RETURN",
      RETURN_REASON: "UNSPECIFIED",
      SHIPPING_INSTRUCTIONS: "Dock 4",
    });
  });

  test("leaves the origins of what it does not touch", () => {
    const { origins } = update(order, { header }).header;

    expect(origins.CUSTOMER).toEqual({ kind: "entered" });
    expect(origins.PRICE_LIST).toEqual(order.header.origins.PRICE_LIST);
  });

  test("reaches payments, also those of a line", () => {
    const paid = complete({
      type: "ORDER",
      header: { values: { CUSTOMER: "BRAMBLEWICK" } },
      lines: [{ payments: [{}] }],
      payments: [{}],
    });
    const after = update(paid, { header: { values: { CUSTOMER: "THACKERAY" } } });
    const cards = (document) =>
      [document.payments[0], document.lines[0].payments[0]].map(
        ({ values }) => values.CARD_LAST_FOUR,
      );

    expect([cards(paid), cards(after)]).toEqual([
      ["0417", "0417"],
      ["5521", "5521"],
    ]);
  });
});

describe("no rule runs", () => {
  const filled = ({ values }) => Object.keys(values).filter((code) => values[code] !== null);

  test("on a template", () => {
    const quote = create("QUOTE", { CUSTOMER: "HARBOR" }, [{ ITEM: "AS54999" }], {
      template: true,
    });
    expect([filled(quote.header), filled(quote.lines[0])]).toEqual([["CUSTOMER"], ["ITEM"]]);
  });

  test("on quotes while Enable Defaulting Rule is No, and nothing is cleared", async () => {
    const off = await shippedDocuments((setup) => {
      setup.profiles[0].values.push({ level: "user", for: "manual", value: false });
    });
    const manual = { context: { ...context, user: "manual" } };
    const quote = create("QUOTE", { CUSTOMER: "HARBOR" });

    expect(filled(off.create("QUOTE", { CUSTOMER: "HARBOR" }, [], manual).header)).toEqual([
      "CUSTOMER",
    ]);
    expect(off.create("ORDER", { CUSTOMER: "HARBOR" }, [], manual).header.values.PRICE_LIST).toBe(
      "WHOLESALE",
    );
    expect(
      off.update(quote, { header: { values: { CUSTOMER: "OXBOW" } }, ...manual }).header.values
        .PRICE_LIST,
    ).toBe("WHOLESALE");
  });
});

describe("a price list in another currency", () => {
  test.each([
    ["is cleared if no rate converts it", { CUSTOMER: "KAZEMORI", CURRENCY: "USD" }, null, 1],
    ["stays if a rate converts it", { CUSTOMER: "VELDHOEK", CURRENCY: "USD" }, "EURO", 0],
    [
      "is cleared before the rate starts",
      { CUSTOMER: "VELDHOEK", CURRENCY: "USD", PRICING_DATE: "2019-12-31" },
      null,
      1,
    ],
    [
      "stays with a warning if it was entered",
      { PRICE_LIST: "JAPAN", CURRENCY: "USD" },
      "JAPAN",
      1,
    ],
  ])("%s", (_, values, priceList, warnings) => {
    const { header, lines } = create("QUOTE", values, [{}]);

    expect(header.values.PRICE_LIST).toBe(priceList);
    expect(header.messages.filter(({ code }) => code === "PRICE_LIST_CURRENCY")).toHaveLength(
      warnings,
    );
    if (priceList === null) expect(lines[0].values.PRICE_LIST).toBeNull();
  });
});

test("components of one model with different shipping methods get a warning", () => {
  const lines = [{ ITEM: "SV90010" }, { ITEM: "CM20064", ATO_LINE: 1 }, { ITEM: "RK42000" }];
  const agreed = create("QUOTE", { CUSTOMER: "QUILLON" }, lines);
  const split = update(agreed, { lines: [{}, { values: { SHIPPING_METHOD: "OCEAN" } }] });
  const codes = (quote) => quote.lines.map(({ messages }) => messages.map(({ code }) => code));

  expect(codes(agreed)).toEqual([[], [], []]);
  expect(codes(split)).toEqual([[], ["ATO_SHIPPING_METHODS"], []]);
});

test.each(["QUOTE", "ORDER"])("so do those of a pick-to-order model, on a %s", (type) => {
  const warned = (method) =>
    create(type, { SHIPPING_METHOD: "AIR" }, [
      { ITEM: "AS54999" },
      { ITEM: "SV90010", TOP_MODEL_LINE: 1 },
      { ITEM: "CM20064", ATO_LINE: 2, SHIPPING_METHOD: method },
      { ITEM: "RK42000" },
    ]).lines.map(({ messages }) => messages.map(({ text }) => text));
  const text =
    "The model on line 1 ships as one set, but its lines have different shipping methods.";

  expect(warned("AIR")).toEqual([[], [], [], []]);
  expect(warned("OCEAN")).toEqual([[], [text], [text], []]);
});

test("the lines of a pick-to-order model are promised for one day", () => {
  const days = (TOP_MODEL_LINE) =>
    create("ORDER", { CUSTOMER: "HARBOR" }, [
      { ITEM: "AS54999" },
      { ITEM: "CM50020", QUANTITY: 600, LATEST_ACCEPTABLE_DATE: null, TOP_MODEL_LINE },
    ]).promising.lines.map(({ answer }) => answer.group_ship_date ?? answer.ship_date);

  expect(new Set(days(null)).size).toBe(2);
  expect(days(1)).toEqual([days(null)[1], days(null)[1]]);
  expect(days(99)).toEqual(days(null));
});

test("a modifier that gives the terms that are there already substitutes nothing", async () => {
  const anyTerms = await shippedDocuments((setup) => {
    const modifiers = setup.pricing.modifierLists.flatMap(({ lines }) => lines);
    modifiers.find(({ code }) => code === "EXTENDED_TERMS").qualifiers = [];
  });
  const originWith = (PAYMENT_TERMS) =>
    anyTerms.create("ORDER", { CUSTOMER: "HARBOR", PAYMENT_TERMS }, [{ ITEM: "AS54999" }]).header
      .origins.PAYMENT_TERMS.kind;

  expect(["NET_30", "NET_60"].map(originWith)).toEqual(["substituted", "entered"]);
});

describe("a quote from an opportunity", () => {
  const values = {
    CUSTOMER: "VELDHOEK",
    OPPORTUNITY_NAME: "Refit",
    OWNER: "OKONKWO",
    CLOSE_DATE: "2027-06-30",
  };
  const quote = complete({ type: "QUOTE", opportunity: { values }, lines: [{}] });

  test("is defaulted by the opportunity's rules", () => {
    expect(quote.header.values).toMatchObject({
      CUSTOMER: "VELDHOEK",
      SALESPERSON: "OKONKWO",
      EXPIRATION_DATE: "2027-06-30",
      CURRENCY: "EUR",
    });
    expect(quote.lines[0].values.PRICE_LIST).toBe("EURO");
  });

  test("keeps its customer and name locked through later updates", async () => {
    const later = update(quote, {
      header: { values: { FOB: "PORT", CUSTOMER: "VELDHOEK" }, redefault: ["OPPORTUNITY_NAME"] },
    });
    const problems = await problemsOf(() =>
      update(later, { header: { values: { CUSTOMER: "HARBOR", OPPORTUNITY_NAME: null } } }),
    );

    expect(later.header.values.OPPORTUNITY_NAME).toBe("Refit");
    expect(problems.map(({ code }) => code)).toEqual(["LOCKED_VALUE", "LOCKED_VALUE"]);
  });
});

test("a bad document is refused whole, and a card number is not repeated", async () => {
  const request = {
    type: "ORDER",
    lines: [{}, { values: { QUANTITY: "two" } }],
    payments: [{ values: { CARD_LAST_FOUR: "4000123412341234" } }],
  };
  const problems = await problemsOf(() => complete(request));

  expect(problems.map(({ path }) => path)).toEqual([
    "lines[1].values.QUANTITY",
    "payments[0].values.CARD_LAST_FOUR",
  ]);
  expect(problems[1].text).toBe("Card Last Four Digits takes at most 4 characters.");
});
