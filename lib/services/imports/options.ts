import { z } from "zod";
import { VALUE_TYPES } from "@/lib/engine/model/values";
import { DATE_ORDERS, DECIMAL_MARKS, SEPARATORS } from "@/lib/exchange/choices";

function oneOf<Choices extends Record<string, string>>(
  choices: Choices,
): z.ZodOptional<z.ZodEnum<{ [Key in keyof Choices & string]: Key }>> {
  return z.enum(Object.keys(choices) as (keyof Choices & string)[]).optional();
}

const texts = z.record(z.string(), z.string());

/** What holds for every file with the same headings, and so is remembered. */
export const choicesSchema = z.object({
  columns: texts.optional(),
  dates: oneOf(DATE_ORDERS),
  decimal: oneOf(DECIMAL_MARKS),
  set: texts.optional(),
  values: z.record(z.string(), texts).optional(),
  percent: z.array(z.string()).optional(),
  keepNull: z.boolean().optional(),
  /** Make the records that references name, and that are not there. */
  createRecords: z.boolean().optional(),
  /** Past documents hold only what people entered, and not all that they ended up with. */
  enteredOnly: z.boolean().optional(),
});

/** What is left out is as proposed. */
const newFieldSchema = z.object({
  name: z.string().optional(),
  type: z.enum(VALUE_TYPES).optional(),
  /** The name of the object that it refers to. One that is not there is added too. */
  object: z.string().optional(),
  owner: z.string().optional(),
});

/** All that can be said about a file. What is left out is detected. */
export const importOptionsSchema = z.object({
  fileName: z.string().default(""),
  /** The code or name of what it holds. */
  as: z.string().optional(),
  encoding: z.string().optional(),
  separator: oneOf(SEPARATORS),
  sheet: z.string().optional(),
  headerRow: z.int().min(1).optional(),
  ...choicesSchema.shape,
  /** Take no notice of what is remembered for these headings. */
  fresh: z.boolean().default(false),
  /** The name of an object to add to the dictionary, whose records the file holds. */
  newObject: z.string().optional(),
  /** By heading or letter: the fields or attributes to add for columns that match nothing. */
  newFields: z.record(z.string(), newFieldSchema).optional(),
  /** Import the rest of a file that has refused rows. */
  skipRefused: z.boolean().default(false),
  /** Give the refused rows as a file of this format. */
  refusedAs: z.enum(["csv", "xlsx"]).optional(),
  /** Remove what the file leaves out. */
  replace: z.boolean().default(false),
  /** Take a reference to a record that is not there yet as its key. */
  allowUnknown: z.boolean().default(false),
  /** Without this, nothing is written. */
  commit: z.boolean().default(false),
  /** The fingerprint of the report that was reviewed. If the import would now differ, it is refused. */
  reviewed: z.string().optional(),
});

export type Choices = z.output<typeof choicesSchema>;
export type NewField = z.output<typeof newFieldSchema>;
export type ImportOptions = z.output<typeof importOptionsSchema>;
export type ImportInput = z.input<typeof importOptionsSchema>;
