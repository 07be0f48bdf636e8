import { z } from "zod";
import { choiceSchema, listOf, ownershipShape, rankSchema } from "./common";
import { datesShape } from "./periods";
import { sourceSchema } from "./sources";

export const ruleSchema = z.strictObject({
  /** Lets an origin or a trace point back to the rule. */
  id: z.string().min(1).max(200).optional(),
  entity: choiceSchema("an entity"),
  attribute: choiceSchema("an attribute"),
  precedence: rankSchema,
  condition: choiceSchema("a condition"),
  enabled: z.boolean().default(true),
  ...ownershipShape,
  ...datesShape,
  sources: listOf(sourceSchema),
});

export type Rule = z.output<typeof ruleSchema>;

/** Ascending precedence. Disabled rules may share a number, so the rest settles their order. */
export function byPrecedence(a: Rule, b: Rule): number {
  return (
    a.precedence - b.precedence ||
    Number(b.enabled) - Number(a.enabled) ||
    (a.id ?? a.condition).localeCompare(b.id ?? b.condition, "en")
  );
}
