import { z } from "zod";
import { VALUE_TYPES } from "./values";

/** Codes appear in paths and in functions, so they are spelled like identifiers. */
export const codeSchema = z
  .string()
  .max(80, "A code has at most 80 characters.")
  .regex(/^[A-Za-z]\w*$/, "A code starts with a letter and has only letters, digits and _.");

/** The code of something defined elsewhere. Whether it exists is checked when compiling. */
export function choiceSchema(what: string): z.ZodString {
  const error = `Choose ${what}.`;
  return z.string({ error }).min(1, error);
}

export const nameSchema = z
  .string()
  .trim()
  .min(1, "Enter a name.")
  .max(120, "Shorten the name to 120 characters or fewer.");

export const descriptionSchema = z
  .string()
  .trim()
  .max(1000, "Shorten the description to 1,000 characters or fewer.")
  .default("");

export const HIGHEST_RANK = 99_999;
const RANK_HELP = "Enter a whole number from 0 to 99,999.";

/** A sequence, precedence or group number. */
export const rankSchema = z.int(RANK_HELP).min(0, RANK_HELP).max(HIGHEST_RANK, RANK_HELP);

export const typedShape = {
  type: z.enum(VALUE_TYPES, `The type is one of ${VALUE_TYPES.join(", ")}.`),
  object: z.string().optional(),
};

export const ownershipShape = {
  /** Shipped with the product: can be disabled, re-ranked and copied, never edited or deleted. */
  seeded: z.boolean().default(false),
  /** Names a record of the sample company, and so belongs to it. */
  sample: z.boolean().default(false),
};

/** A name may be left out of a setup; the code then stands in for it. */
export function named<Item extends { code: string; name?: string }>(
  item: Item,
): Item & { name: string } {
  return { ...item, name: item.name ?? item.code };
}

export function listOf<Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> {
  return z.array(item).default([]);
}
