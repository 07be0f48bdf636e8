import { z } from "zod";
import { listOf, named, nameSchema, rankSchema } from "../common";
import { lineShape, listShape, TERMS } from "./price-lists";
import { productSchema } from "./qualifiers";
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
  /** For the type `terms`: which term gets which record. */
  substitute: z
    .strictObject({ term: z.enum(TERMS), value: z.string().min(1, "Choose what it becomes.") })
    .optional(),
  product: productSchema.optional(),
  bucket: rankSchema.optional(),
  phase: rankSchema.default(10),
  incompatibility: z.string().trim().min(1).optional(),
  limits: listOf(limitSchema),
  ...lineShape,
});

const modifierSchema = modifierFields.transform(named);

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
