import { z } from "zod";
import { callShape, rawValuesSchema } from "../defaulting/request";
import type { AttributeCatalog } from "../model/pricing/catalog";
import type { Report } from "../model/problems";
import { isEmpty } from "../model/values";
import { attributeValueFault, findPricingAttribute } from "./compile/check-parts";
import type { FactValue } from "./facts";

export const MOST_LINES = 5000;

/** The values of user-entered attributes, by `CONTEXT.CODE`. */
export const enteredShape = { attributes: rawValuesSchema.default({}) };

export const orderIdShape = {
  orderId: z
    .string("Give the order's id as text.")
    .min(1)
    .max(200)
    .optional()
    .describe("Names the order, so that pricing it again does not count it against a limit twice."),
};

export const briefShape = {
  brief: z
    .boolean()
    .default(false)
    .describe("Gives values and totals alone: origins and pricing attributes come back empty."),
};

const subjectSchema = z.strictObject({ values: rawValuesSchema.default({}), ...enteredShape });

export const pricingRequestSchema = z.strictObject({
  requestType: z.string().describe("ONT for an order, ASO for a quote."),
  header: subjectSchema.prefault({}),
  lines: z
    .array(subjectSchema)
    .max(MOST_LINES, `An order takes at most ${MOST_LINES} lines.`)
    .default([]),
  ...orderIdShape,
  ...briefShape,
  ...callShape,
});

export type PricingRequest = z.input<typeof pricingRequestSchema>;

export function readEntered(
  attributes: AttributeCatalog,
  given: Record<string, unknown>,
  report: Report,
): Map<string, FactValue[]> {
  const entered = new Map<string, FactValue[]>();

  for (const [code, raw] of Object.entries(given)) {
    const attribute = findPricingAttribute(attributes, code, report.at(code));
    const values = [raw].flat().filter((value) => !isEmpty(value));
    const fault =
      attribute && values.map((value) => attributeValueFault(attribute, value)).find(Boolean);

    if (fault) report.at(code).add("INVALID_VALUE", fault);
    else if (values.length > 0) entered.set(code, values as FactValue[]);
  }

  return entered;
}

export function checkOrderId(
  { commit, orderId }: { commit: boolean; orderId?: string },
  report: Report,
): void {
  if (commit && orderId === undefined)
    report
      .at("orderId")
      .add("INVALID_VALUE", "To commit, name the order, so that it is counted only once.");
}
