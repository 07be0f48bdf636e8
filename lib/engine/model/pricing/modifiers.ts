import { z } from "zod";
import { listOf, named, nameSchema, rankSchema } from "../common";
import { lineShape, listShape, TERMS } from "./price-lists";
import { productsSchema } from "./qualifiers";
import { decimalSchema, keySchema } from "./shapes";

/** A winner in this incompatibility group removes the rest of its phase. */
export const EXCLUSIVE = "EXCLUSIVE";

const limitSchema = z.strictObject({
  /** Unique in its modifier. Balances are kept under it. */
  code: keySchema,
  basis: z.enum(["uses", "quantity", "amount"]),
  amount: decimalSchema,
  /** Past a soft limit the benefit is given and flagged. A hard one cuts it to the balance. */
  enforcement: z.enum(["soft", "hard"]).default("hard"),
  /** The attribute for each of whose values there is a balance of its own. */
  each: z.string().optional(),
});

export const modifierFields = z.strictObject({
  code: keySchema,
  name: nameSchema.optional(),
  enabled: z.boolean().default(true),
  type: z.enum(["discount", "surcharge", "freight", "terms"]),
  level: z.enum(["line", "group", "order"]).default("line"),
  method: z.enum(["percent", "amount", "newPrice", "lumpSum"]).default("percent"),
  value: decimalSchema.optional(),
  /** The unit of its amounts, tiers and quantity limits. Left out, that of the line's list price. */
  uom: z.string().min(1).optional(),
  /** It applies in this currency only, on a list that may be for any. */
  currency: z.string().min(1).optional(),
  /** For a group's lump sum: it is given once and spread over the lines, not given to each. */
  once: z.boolean().optional(),
  /** For the type `terms`: which term gets which record. */
  substitute: z
    .strictObject({ term: z.enum(TERMS), value: z.string().min(1, "Choose what it becomes.") })
    .optional(),
  product: productsSchema.optional(),
  bucket: rankSchema.optional(),
  phase: rankSchema.default(10),
  incompatibility: z.string().trim().min(1).optional(),
  limits: listOf(limitSchema),
  ...lineShape,
});

export const modifierSchema = modifierFields.transform(named);

export const modifierListFields = z.strictObject({
  ...listShape,
  /** Left out, the list applies in any currency. */
  currency: z.string().optional(),
  lines: listOf(modifierSchema),
});

export const modifierListSchema = modifierListFields.transform(named);

/** A phase need be listed only to name it, or to have it settled by best price alone. */
export const phaseSchema = z.strictObject({
  sequence: rankSchema,
  name: nameSchema,
  resolve: z.enum(["precedence", "bestPrice"]).default("precedence"),
});

export type Limit = z.output<typeof limitSchema>;
export type Modifier = z.output<typeof modifierSchema>;
export type ModifierList = z.output<typeof modifierListSchema>;
export type Phase = z.output<typeof phaseSchema>;

export function changesPrice({ type }: Pick<Modifier, "type">): boolean {
  return type === "discount" || type === "surcharge";
}

/** Whether it is part of the net order amount, and so cannot be qualified on that. */
export function makesNetAmount(modifier: Pick<Modifier, "type" | "level">): boolean {
  return changesPrice(modifier) && modifier.level !== "order";
}

/** Whether it is one sum, spread over its lines by their value. */
export function isGivenOnce(
  modifier: Pick<Modifier, "type" | "level" | "method" | "once">,
): boolean {
  const { type, level, method, once } = modifier;
  return type !== "terms" && method === "lumpSum" && (level === "order" || once === true);
}
