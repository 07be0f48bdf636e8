import { z } from "zod";
import { nameSchema, ownershipShape } from "../common";

/** The key of a record. Other systems may give it as a number. */
export function idSchema(what: string): z.ZodType<string, string | number> {
  const error = `Choose ${what}.`;
  return z.union([z.string().min(1, error).max(200), z.number().transform(String)], error);
}

const DAYS_HELP = "Enter a whole number of days from 0 to 3,650.";
export const daysSchema = z.int(DAYS_HELP).min(0, DAYS_HELP).max(3650, DAYS_HELP);

const AMOUNT_HELP = "Enter a number above 0, such as 1000 or 2.5, of at most 12 digits.";
export const amountSchema = z.number(AMOUNT_HELP).positive(AMOUNT_HELP).lt(1e12, AMOUNT_HELP);

const DATE_HELP = "Enter a real date, such as 2027-03-01, from the year 1900 to 2999.";
export const dateSchema = z.iso.date({ error: DATE_HELP, abort: true }).regex(/^(19|2)/, DATE_HELP);

export const sampleShape = { sample: ownershipShape.sample };

export const namedShape = { code: idSchema("a code"), name: nameSchema.optional(), ...sampleShape };

/** Left out, every day is open. */
export const calendarShape = { calendar: idSchema("a calendar").optional() };
