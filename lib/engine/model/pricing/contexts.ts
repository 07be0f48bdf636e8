import { z } from "zod";
import { listOf, named, ownershipShape } from "../common";
import { valueSchema } from "../values";
import { identityShape, precedenceSchema } from "./shapes";

export const CONTEXT_TYPES = ["qualifier", "pricing", "product"] as const;
export type ContextType = (typeof CONTEXT_TYPES)[number];

/** The one product context. */
export const PRODUCT_CONTEXT = "ITEM";

export const LAST_SEEDED_COLUMN = 30;
export const LAST_COLUMN = 100;

const COLUMN_HELP = `Enter a whole number from 1 to ${LAST_COLUMN}.`;
const BOUND_HELP = "Enter a number such as 12.5, or leave it empty.";

const typeSchema = z.enum(["text", "number", "date", "boolean"]).default("text");

/** Which values an attribute takes: the records of an object, a list, or a range of numbers. */
export const valueSetFields = z.strictObject({
  ...identityShape,
  ...ownershipShape,
  type: typeSchema,
  object: z.string().optional(),
  values: listOf(valueSchema),
  min: z.number(BOUND_HELP).optional(),
  max: z.number(BOUND_HELP).optional(),
});

export const pricingAttributeFields = z.strictObject({
  ...identityShape,
  ...ownershipShape,
  type: typeSchema,
  precedence: precedenceSchema,
  /** The source system that made it. */
  application: z.string().default("QP"),
  column: z.int(COLUMN_HELP).min(1, COLUMN_HELP).max(LAST_COLUMN, COLUMN_HELP).optional(),
  valueSet: z.string().optional(),
  required: z.boolean().default(false),
});

export const pricingAttributeSchema = pricingAttributeFields.transform(named);

export const pricingContextFields = z.strictObject({
  ...identityShape,
  ...ownershipShape,
  type: z.enum(CONTEXT_TYPES),
  enabled: z.boolean().default(true),
  attributes: listOf(pricingAttributeSchema),
});

export const valueSetSchema = valueSetFields.transform(named);
export const pricingContextSchema = pricingContextFields.transform(named);

export type ValueSet = z.output<typeof valueSetSchema>;
export type PricingAttribute = z.output<typeof pricingAttributeSchema>;
export type PricingContext = z.output<typeof pricingContextSchema>;
