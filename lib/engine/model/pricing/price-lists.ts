import { z } from "zod";
import { choiceSchema, listOf, named, ownershipShape } from "../common";
import { currencyDecimals } from "../currencies";
import { datesShape } from "../periods";
import { breaksSchema } from "./breaks";
import { productSchema, qualifiedShape } from "./qualifiers";
import { decimalSchema, identityShape, keySchema, precedenceSchema } from "./shapes";

/** The attributes that a price list suggests and a modifier can substitute. Each names its object. */
export const TERMS = ["PAYMENT_TERMS", "FREIGHT_TERMS", "SHIPPING_METHOD"] as const;
export type Term = (typeof TERMS)[number];

export const TERM_NAMES: Record<Term, string> = {
  PAYMENT_TERMS: "Payment Terms",
  FREIGHT_TERMS: "Freight Terms",
  SHIPPING_METHOD: "Shipping Method",
};

/** What price lists and modifier lists have in common. */
export const listShape = {
  ...identityShape,
  code: keySchema,
  sample: ownershipShape.sample,
  sourceSystem: z.string().default("QP"),
  active: z.boolean().default(true),
  ...datesShape,
  ...qualifiedShape,
};

/** What price list lines and modifiers have in common. */
export const lineShape = {
  breaks: breaksSchema.optional(),
  formula: z.string().optional(),
  /** Left out, it is the lowest among the product attribute and the matched qualifiers. */
  precedence: precedenceSchema.optional(),
  ...datesShape,
  ...qualifiedShape,
};

export const priceLineSchema = z.strictObject({
  id: z.string().optional(),
  product: productSchema,
  /** Left out, the price is for whatever unit is ordered. */
  uom: z.string().optional(),
  price: decimalSchema.optional(),
  ...lineShape,
});

const DECIMALS_HELP = "Enter a whole number from 0 to 8.";

export const priceListFields = z.strictObject({
  ...listShape,
  currency: choiceSchema("a currency"),
  /** Left out, those of its currency. */
  decimals: z.int(DECIMALS_HELP).min(0, DECIMALS_HELP).max(8, DECIMALS_HELP).optional(),
  secondary: listOf(z.string()),
  /** For defaulting rules to read. */
  terms: z.partialRecord(z.enum(TERMS), z.string().optional()).default({}),
  lines: listOf(priceLineSchema),
});

export const priceListSchema = priceListFields.transform(named);

export type PriceLine = z.output<typeof priceLineSchema>;
export type PriceList = z.output<typeof priceListSchema>;

/** What a list's prices are rounded to. In another currency, a list keeps only its extra decimals. */
export function priceDecimals(list: PriceList, currency = list.currency): number {
  const usual = currencyDecimals(list.currency);
  const own = list.decimals ?? usual;

  return currency === list.currency ? own : currencyDecimals(currency) + Math.max(0, own - usual);
}
