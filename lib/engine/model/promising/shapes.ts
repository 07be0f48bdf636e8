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

const TIME_OF_DAY = /[T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/;
const dropTime = (text: string): string => text.replace(TIME_OF_DAY, "");

/** A date from another system. Its day is the one that is written, whatever time and zone follow. */
export const givenDateSchema = z
  .string(DATE_HELP)
  .overwrite(dropTime)
  .pipe(dateSchema)
  .describe("A date such as 2027-03-01. A time of day is dropped.");

const LATEST_HELP = "Enter a real date, such as 2027-03-01, from the year 1900 to 9999.";

/** Order systems say "any date will do" with a year such as 4712 or 9999. */
export const latestDateSchema = z
  .string(LATEST_HELP)
  .overwrite(dropTime)
  .pipe(z.iso.date({ error: LATEST_HELP, abort: true }).regex(/^(19|[2-9])/, LATEST_HELP))
  .describe("A date up to the year 9999. A time of day is dropped.");

export const sampleShape = { sample: ownershipShape.sample };

export const namedShape = { code: idSchema("a code"), name: nameSchema.optional(), ...sampleShape };

/** Left out, every day is open. */
export const calendarShape = { calendar: idSchema("a calendar").optional() };
