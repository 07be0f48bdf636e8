import type { Qualifier } from "@/lib/engine/model/pricing/qualifiers";
import type { Value } from "@/lib/engine/model/values";
import type { PricingSeed } from "../builders";

export const is = (
  attribute: string,
  value: Value,
  group = 1,
): { group: number; attribute: string; value: Value } => ({ group, attribute, value });

const item = (value: string): { attribute: string; value: string } => ({
  attribute: "ITEM.NUMBER",
  value,
});
const category = (value: string): { attribute: string; value: string } => ({
  attribute: "ITEM.CATEGORY",
  value,
});

/** An order amount is in the order's own currency, so each currency has its own group. */
const ordersFrom = (amounts: Record<string, number>): Qualifier[] =>
  Object.entries(amounts).flatMap(([currency, value], index) => [
    { group: index + 1, attribute: "MODLIST.CURRENCY", operator: "=", value: currency },
    { group: index + 1, attribute: "VOLUME.ORDER_AMOUNT", operator: ">=", value },
  ]);

export const MODIFIER_LISTS: PricingSeed<"modifierLists">[] = [
  {
    code: "CUSTOMER_DISCOUNTS",
    name: "Customer Discounts",
    description:
      "What a customer gets for who they are. Of group 1 only the most specific applies.",
    lines: [
      {
        code: "DISTRIBUTOR",
        name: "Distributor discount",
        type: "discount",
        value: "5",
        bucket: 1,
        incompatibility: "1",
        qualifiers: [is("CUSTOMER.CLASS", "DISTRIBUTOR")],
      },
      {
        code: "HARBOR_DISPLAYS",
        name: "Harbor display price",
        type: "discount",
        method: "newPrice",
        value: "259",
        currency: "USD",
        bucket: 1,
        incompatibility: "1",
        product: item("DS27040"),
        qualifiers: [is("CUSTOMER.NAME", "HARBOR")],
      },
      {
        code: "PUBLIC_SERVICES",
        name: "Services for public bodies",
        type: "discount",
        value: "15",
        bucket: 1,
        incompatibility: "1",
        product: category("SERVICES"),
        qualifierGroups: ["PUBLIC_BODIES"],
      },
      {
        code: "WARRANTY",
        name: "Warranty replacement",
        type: "discount",
        value: "100",
        incompatibility: "EXCLUSIVE",
        qualifiers: [is("ORDER.LINE_TYPE", "WARRANTY")],
      },
      {
        code: "LOYALTY",
        name: "Loyalty discount",
        type: "discount",
        value: "1",
        bucket: 3,
        qualifiers: [is("LOYALTY.TIER", "Gold")],
      },
    ],
  },
  {
    code: "VOLUME_DISCOUNTS",
    name: "Volume Discounts",
    description: "For buying more. They work on the price that the customer's discount left.",
    lines: [
      {
        code: "COMPUTER_VOLUME",
        name: "Computer volume",
        type: "discount",
        level: "group",
        bucket: 2,
        product: category("COMPUTERS"),
        breaks: {
          type: "point",
          tiers: [
            { from: 9, to: 24, value: "2" },
            { from: 24, to: 99, value: "4" },
            { from: 99, value: "7" },
          ],
        },
      },
      {
        code: "KIT_YEARLY",
        name: "Starter kits, by the year's total",
        type: "discount",
        bucket: 2,
        product: item("KT10100"),
        breaks: {
          type: "range",
          accumulate: "VOLUME.YEAR_TO_DATE",
          tiers: [
            { from: 0, to: 100, value: "0" },
            { from: 100, value: "10" },
          ],
        },
      },
      {
        code: "LARGE_ORDER",
        name: "Large order",
        type: "discount",
        level: "order",
        value: "1.5",
        phase: 40,
        qualifiers: ordersFrom({ USD: 50_000, EUR: 46_000, GBP: 40_000, JPY: 7_500_000 }),
      },
    ],
  },
  {
    code: "PROMOTIONS",
    name: "Promotions",
    description: "Marketing's offers, in dollars. Of two laptop offers the better price wins.",
    sourceSystem: "AMS",
    currency: "USD",
    startDate: "2026-01-01",
    qualifiers: [{ attribute: "ORDER.TYPE", operator: "!=", value: "INTERNAL_PARTS" }],
    lines: [
      {
        code: "LAPTOP_LAUNCH",
        name: "Laptop launch",
        type: "discount",
        method: "amount",
        value: "60",
        phase: 30,
        incompatibility: "2",
        product: item("AS61200"),
        limits: [
          { code: "1", basis: "quantity", amount: "30", each: "CUSTOMER.NAME" },
          { code: "2", basis: "amount", amount: "25000", enforcement: "soft" },
        ],
      },
      {
        code: "LAPTOP_TRADE_IN",
        name: "Laptop trade-in",
        type: "discount",
        method: "lumpSum",
        value: "100",
        phase: 30,
        incompatibility: "2",
        product: item("AS61200"),
        limits: [{ code: "1", basis: "uses", amount: "500" }],
      },
    ],
  },
  {
    code: "FREIGHT_AND_TERMS",
    name: "Freight and Terms",
    description: "Charges, and better terms for large customers.",
    lines: [
      {
        code: "RUSH",
        name: "Rush handling",
        type: "surcharge",
        value: "3",
        qualifiers: [is("ORDER.TYPE", "RUSH")],
      },
      {
        code: "FREIGHT",
        name: "Freight by weight",
        type: "freight",
        method: "amount",
        formula: "FREIGHT_BY_WEIGHT",
        currency: "USD",
        phase: 50,
        qualifiers: [is("TERMS.FREIGHT_TERMS", "PREPAY_AND_ADD")],
      },
      {
        code: "EXTENDED_TERMS",
        name: "Extended terms",
        type: "terms",
        level: "order",
        phase: 50,
        substitute: { term: "PAYMENT_TERMS", value: "NET_60" },
        qualifiers: [
          { group: -1, attribute: "VOLUME.ORDER_AMOUNT", operator: "between", from: 30000 },
          { group: -1, attribute: "MODLIST.CURRENCY", operator: "!=", value: "JPY" },
          is("TERMS.PAYMENT_TERMS", "NET_30", 1),
          is("TERMS.PAYMENT_TERMS", "NET_45", 2),
        ],
      },
    ],
  },
];
