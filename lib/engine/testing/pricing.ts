import { createEngine } from "@/lib";
import { overlay } from "./cases";
import base from "./cases/pricing.json";
import { context } from "./orders";

export const item = (value) => ({ attribute: "ITEM.NUMBER", value });
export const is = (attribute, value, group = 1) => ({ group, attribute, value });
export const discount = (code, value, rest = {}) => ({ code, type: "discount", value, ...rest });

export const siteProfile = (code, type, value) => ({
  code,
  type,
  values: [{ level: "site", value }],
});

export const FLOOR = siteProfile("QP_ALLOW_NEGATIVE_PRICES", "boolean", false);

/** Order Amount, Net Order Amount and Line Quantity, as they ship. */
export const VOLUME = {
  contexts: [
    {
      code: "VOLUME",
      type: "qualifier",
      attributes: ["ORDER_AMOUNT", "NET_ORDER_AMOUNT", "LINE_QUANTITY"].map((code) => ({
        code,
        type: "number",
        precedence: 700,
      })),
    },
  ],
  links: [
    {
      transactionEntity: base.setup.pricing.transactionEntities[0].code,
      attribute: "VOLUME.LINE_QUANTITY",
      level: "line",
      method: "mapping",
      rules: [
        {
          requestType: "ONT",
          level: "line",
          source: { type: "sameRecord", attribute: "QUANTITY" },
        },
      ],
    },
  ],
};

export const atLeast = (attribute, value) => ({
  attribute: `VOLUME.${attribute}`,
  operator: ">=",
  value,
});

/** Keeps limit balances in memory, as a store would. */
export function memoryStore() {
  const byOrder = new Map();

  return {
    recordLimitUses: (order, uses) => byOrder.set(order, uses),
    limitUsed(limit, value, exceptOrder) {
      const uses = [...byOrder].flatMap(([order, each]) => (order === exceptOrder ? [] : each));
      return String(
        uses
          .filter((use) => use.limit === limit && use.value === value)
          .reduce((total, use) => total + Number(use.amount), 0),
      );
    },
  };
}

const PRICES = [
  { product: item("A"), price: "100" },
  { product: item("B"), price: "50" },
];

/** The setup of the pricing cases, with a list where A costs 100 and B 50, and these modifiers. */
export function pricingSetup({
  modifiers = [],
  prices = PRICES,
  list = {},
  pricing = {},
  ...rest
} = {}) {
  const own = {
    priceLists: [{ code: "CORPORATE", name: "Corporate", currency: "USD", lines: prices, ...list }],
    modifierLists: [{ code: "OFFERS", lines: modifiers }],
  };

  const setup = structuredClone(overlay(base.setup, { ...rest, pricing: overlay(own, pricing) }));
  setup.entities[1].attributes.push(
    ...["UOM", "LINE_CATEGORY"].map((code) => ({ code, type: "text" })),
    ...["ORIGINAL_QUANTITY", "MANUAL_PRICE"].map((code) => ({ code, type: "number" })),
  );
  return setup;
}

/** Gives a function that prices lines such as `["A", 3]`, or `["A", 3, { UOM: "BOX" }]`. */
export async function pricer(setup = {}, data = {}) {
  const engine = await createEngine(pricingSetup(setup), { ...base.data, ...data });

  return (lines, { header = {}, attributes, ...rest } = {}) =>
    engine.price({
      requestType: "ONT",
      context,
      header: { values: { CURRENCY: "USD", PRICE_LIST: "CORPORATE", ...header } },
      lines: lines.map(([ITEM, QUANTITY, more]) => ({
        values: { ITEM, QUANTITY, ...more },
        attributes,
      })),
      ...rest,
    });
}

export const column = (result, name) => result.lines.map((line) => line[name]);
export const totalsOf = (result) => column(result, "total");
export const codesOf = ({ messages }) => messages.map(({ code }) => code);
