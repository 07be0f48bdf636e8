import { z } from "zod";
import { choiceSchema, listOf, named, ownershipShape } from "../common";
import { qualifiersSchema } from "./qualifiers";
import { decimalSchema, identityShape } from "./shapes";

const step = z.int().min(1);

const factorSchema = z.strictObject({ factor: decimalSchema, qualifiers: qualifiersSchema });

const stepSchema = z.discriminatedUnion("type", [
  z.strictObject({ step, type: z.literal("constant"), value: decimalSchema }),
  z.strictObject({ step, type: z.literal("listPrice") }),
  z.strictObject({ step, type: z.literal("attribute"), attribute: choiceSchema("an attribute") }),
  /** The first factor whose qualifiers pass. */
  z.strictObject({ step, type: z.literal("factorList"), factors: listOf(factorSchema) }),
  z.strictObject({ step, type: z.literal("function"), function: choiceSchema("a function") }),
]);

export const formulaFields = z.strictObject({
  ...identityShape,
  sample: ownershipShape.sample,
  /** Its numbers are step numbers. */
  expression: z.string(),
  steps: listOf(stepSchema),
});

export const formulaSchema = formulaFields.transform(named);

export type Factor = z.output<typeof factorSchema>;
export type Step = z.output<typeof stepSchema>;
export type Formula = z.output<typeof formulaSchema>;
