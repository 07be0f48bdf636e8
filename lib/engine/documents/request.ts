import { z } from "zod";
import { callShape, rawValuesSchema, recordSchema } from "../defaulting/request";
import { originSchema, type DefaultingResult, type Origin } from "../defaulting/result";
import { briefShape, enteredShape, MOST_LINES, orderIdShape } from "../pricing/request";
import type { PricingResult } from "../pricing/result";
import type { LinePromise } from "./promise-lines";

const MOST_PAYMENTS = 50;

/** Which line values follow a change to the header: those that rules gave, entered ones too, or none. */
export const CASCADES = ["inherited", "all", "none"] as const;
export type Cascade = (typeof CASCADES)[number];

const partSchema = recordSchema.extend({
  origins: z
    .record(z.string(), originSchema)
    .default({})
    .describe("The origins that came with previous."),
  ...enteredShape,
});

const paymentsSchema = z
  .array(partSchema)
  .max(MOST_PAYMENTS, `An order or a line takes at most ${MOST_PAYMENTS} payments.`)
  .default([]);

export const documentRequestSchema = z.strictObject({
  type: z.string().describe("QUOTE or ORDER, or the code of an entity that you added."),
  header: partSchema.optional(),
  opportunity: z
    .strictObject({ values: rawValuesSchema })
    .optional()
    .describe("In place of a header: the opportunity to turn into a quote."),
  lines: z
    .array(partSchema.extend({ payments: paymentsSchema }))
    .max(MOST_LINES, `A document takes at most ${MOST_LINES} lines.`)
    .default([]),
  payments: paymentsSchema,
  cascade: z
    .enum(CASCADES)
    .default("inherited")
    .describe(
      "Which line values follow a change to the header: those that rules gave, entered ones too, or none.",
    ),
  template: z.boolean().default(false).describe("A template gets no defaults."),
  price: z
    .boolean()
    .default(true)
    .describe(
      "Whether to price it too, if its type has a request type. A template is never priced.",
    ),
  promise: z
    .boolean()
    .default(true)
    .describe("Whether to promise its lines too, if the setup has warehouses to promise from."),
  ...orderIdShape,
  ...briefShape,
  ...callShape,
});

export type DocumentRequest = z.input<typeof documentRequestSchema>;
export type ParsedDocumentRequest = z.output<typeof documentRequestSchema>;
export type PartRequest = z.output<typeof partSchema>;

export const emptyPart: PartRequest = partSchema.parse({});

/** A header, a line or a payment of a completed document. */
export interface PartResult extends DefaultingResult {
  origins: Record<string, Origin>;
}

export interface LineResult extends PartResult {
  payments: PartResult[];
}

export interface DocumentResult {
  type: string;
  header: PartResult;
  lines: LineResult[];
  payments: PartResult[];
  /** Present when the quote was made from an opportunity in this call. */
  opportunity?: PartResult;
  /** Present when it was priced. Its lines are in the order of the document's. */
  pricing?: PricingResult;
  /** Present when it was promised, with its lines in the same order. */
  promising?: { lines: LinePromise[] };
}
