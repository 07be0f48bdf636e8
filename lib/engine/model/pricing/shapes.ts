import { z } from "zod";
import { codeSchema, descriptionSchema, nameSchema } from "../common";

const DECIMAL_HELP = "Enter an amount in digits, such as 1900 or 12.50.";

/** Money and factors are decimal text, so that no binary fraction creeps in. */
export const decimalSchema = z
  .union([z.string().trim(), z.number().transform(String)], DECIMAL_HELP)
  .pipe(
    z
      .string()
      .regex(/^-?(\d+(\.\d+)?|\.\d+)$/, { error: DECIMAL_HELP, abort: true })
      .regex(/^-?\d{0,15}(\.\d{1,20})?$/, "An amount has at most 15 digits and 20 decimals."),
  );

export const identityShape = {
  code: codeSchema,
  name: nameSchema.optional(),
  description: descriptionSchema,
};

/** The code of something that order systems and files name, which may be a plain number. */
export const keySchema = z
  .string()
  .trim()
  .min(1, "Enter a code.")
  .max(80, "A code has at most 80 characters.");

const PRECEDENCE_HELP = "Enter a whole number from 1 to 999.";

export const precedenceSchema = z
  .int(PRECEDENCE_HELP)
  .min(1, PRECEDENCE_HELP)
  .max(999, PRECEDENCE_HELP);
