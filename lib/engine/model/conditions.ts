import { z } from "zod";
import {
  choiceSchema,
  codeSchema,
  descriptionSchema,
  listOf,
  named,
  nameSchema,
  ownershipShape,
  rankSchema,
} from "./common";
import { OPERATOR_CODES } from "./operators";
import { valueSchema } from "./values";

/** The condition that every entity has, and that always holds. */
export const ALWAYS = "ALWAYS";

export const testSchema = z.strictObject({
  group: rankSchema.default(1),
  /** An attribute or a path. */
  attribute: choiceSchema("an attribute"),
  operator: z.enum(OPERATOR_CODES, `The operator is one of ${OPERATOR_CODES.join(" ")}.`),
  value: z.union([valueSchema, z.array(valueSchema)]).optional(),
  /** In place of a value: a second attribute or path. */
  other: choiceSchema("an attribute").optional(),
});

export const conditionFields = z.strictObject({
  entity: choiceSchema("an entity"),
  code: codeSchema,
  name: nameSchema.optional(),
  description: descriptionSchema,
  enabled: z.boolean().default(true),
  /** Imported from a listing that may have left some of its tests out. */
  unconfirmed: z.boolean().default(false),
  ...ownershipShape,
  tests: listOf(testSchema),
});

export const conditionSchema = conditionFields.transform(named);

export type Test = z.output<typeof testSchema>;
export type Condition = z.output<typeof conditionSchema>;

export function alwaysCondition(entity: string): Condition {
  return {
    entity,
    code: ALWAYS,
    name: "Always",
    description: "Holds for every record. Rank it last, as the fallback.",
    enabled: true,
    unconfirmed: false,
    seeded: true,
    sample: false,
    tests: [],
  };
}

/** The tests of each group, lowest group number first. */
export function groupTests<Item extends { group: number }>(tests: readonly Item[]): Item[][] {
  const numbers = [...new Set(tests.map((test) => test.group))].sort((a, b) => a - b);
  return numbers.map((number) => tests.filter((test) => test.group === number));
}
