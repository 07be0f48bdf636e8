import { z } from "zod";
import { choiceSchema, listOf, named, ownershipShape } from "../common";
import { valueSchema, type Value, type ValueType } from "../values";
import { identityShape } from "./shapes";

/** The group whose qualifiers must hold in every case. */
export const EVERY_CASE = -1;

/** The operators that only numbers and dates take. */
export const COMPARISONS = ["<", "<=", ">", ">="] as const;

export function isOrdered(type: ValueType | undefined): boolean {
  return type === "number" || type === "date";
}

const qualifierSchema = z.strictObject({
  group: z.int().min(EVERY_CASE).default(1),
  attribute: choiceSchema("an attribute"),
  operator: z.enum(["=", "!=", ...COMPARISONS, "between"]).default("="),
  value: valueSchema.optional(),
  /** For `between`. Both ends are included, and either may be left open. */
  from: valueSchema.optional(),
  to: valueSchema.optional(),
});

export const qualifiersSchema = listOf(qualifierSchema);

/** For anything that can be qualified. Its own qualifiers and each saved group must all pass. */
export const qualifiedShape = { qualifiers: qualifiersSchema, qualifierGroups: listOf(z.string()) };

export const qualifierGroupFields = z.strictObject({
  ...identityShape,
  sample: ownershipShape.sample,
  qualifiers: qualifiersSchema,
});
export const qualifierGroupSchema = qualifierGroupFields.transform(named);

export const productSchema = z.strictObject({
  attribute: choiceSchema("a product attribute"),
  value: valueSchema,
});

const MOST_PRODUCTS = 5000;

/** A modifier may name several values of one product attribute, and applies to any of them. */
export const productsSchema = productSchema.extend({
  value: z.union([
    valueSchema,
    z.array(valueSchema).max(MOST_PRODUCTS, "A modifier names at most 5,000 products."),
  ]),
});

export type Qualifier = z.output<typeof qualifierSchema>;
export type QualifierGroup = z.output<typeof qualifierGroupSchema>;
export type Product = z.output<typeof productSchema>;

export type Products = z.output<typeof productsSchema>;

export function productValues({ value }: Products): Value[] {
  return [value].flat();
}

export interface Qualified {
  qualifiers: Qualifier[];
  qualifierGroups: string[];
}
