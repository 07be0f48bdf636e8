import { z } from "zod";
import { LEVELS, linkSchema } from "@/lib/engine/model/pricing/links";
import { modifierFields } from "@/lib/engine/model/pricing/modifiers";
import { priceLineSchema, TERMS } from "@/lib/engine/model/pricing/price-lists";
import type { PricingMessageCode, PricingResult } from "@/lib/engine/pricing/result";
import { namedSchema, openCode, source } from "./registry";

const money = z.string().describe("Decimal text, such as 1250.50.");
const factValue = z.union([z.string(), z.number(), z.boolean()]);
const attributes = z
  .record(z.string(), z.union([factValue, z.array(factValue)]))
  .describe("The values that pricing saw, by CONTEXT.CODE.");

const modifier = { list: z.string(), modifier: z.string(), name: z.string() };

const adjustment = namedSchema(
  "Adjustment",
  z.object({
    ...modifier,
    type: modifierFields.shape.type.exclude(["terms"]),
    level: modifierFields.shape.level,
    bucket: z.int().optional(),
    amount: money.describe("Signed, per unit and unrounded."),
  }),
);

const substitution = namedSchema(
  "Substitution",
  z.object({ ...modifier, term: z.enum(TERMS), value: z.string() }),
);

const message = namedSchema(
  "PricingMessage",
  z.object({
    code: openCode<PricingMessageCode>("NO_PRICE or LIMIT_REACHED"),
    text: z.string(),
    attribute: z.string().optional(),
    modifier: z.string().optional(),
  }),
);

const fact = namedSchema(
  "Fact",
  z.object({
    values: z.array(factValue),
    level: z.enum(LEVELS),
    method: linkSchema.shape.method,
    source: source.optional(),
    whyNot: z.string().optional(),
  }),
);

const lineTrace = z.object({
  facts: z.record(z.string(), fact),
  pricingDate: z.string(),
  priceLine: namedSchema("PriceLine", priceLineSchema).optional(),
  modifiers: z.array(
    z.object({
      ...modifier,
      outcome: z.enum(["applied", "beaten", "notEligible"]),
      text: z.string(),
      relatedLines: z.array(z.int()).optional(),
    }),
  ),
  formulas: z.array(
    z.object({
      name: z.string(),
      expression: z.string(),
      steps: z.array(z.object({ step: z.int(), text: z.string(), value: z.string().nullable() })),
      result: z.string().nullable(),
    }),
  ),
});

const pricedLine = namedSchema(
  "PricedLine",
  z.object({
    quantity: z.string().describe("Below zero for a credit."),
    priceList: z.string().nullable(),
    listPrice: money.nullable(),
    sellingPrice: money.nullable(),
    byHand: z
      .object({ rulesPrice: money.nullable() })
      .optional()
      .describe(
        "There if the line has a MANUAL_PRICE. The adjustments then lead to rulesPrice, and only freight is charged.",
      ),
    total: money.nullable(),
    freight: money.nullable(),
    adjustments: z.array(adjustment),
    substitutions: z.array(substitution),
    attributes,
    messages: z.array(message),
    trace: lineTrace.optional(),
  }),
);

export const pricingResult = z.object({
  currency: z.string().nullable(),
  listTotal: money,
  total: money,
  freight: money.describe("Not part of the total."),
  lines: z.array(pricedLine),
  attributes,
  substitutions: z.array(substitution),
  messages: z.array(message),
  trace: z.object({ facts: z.record(z.string(), fact), log: z.array(z.string()) }).optional(),
}) satisfies z.ZodType<PricingResult>;
