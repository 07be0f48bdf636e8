import { z } from "zod";
import { DATE_ORDERS, DECIMAL_MARKS, SEPARATORS } from "@/lib/exchange/choices";

function oneOf<Choices extends Record<string, string>>(
  choices: Choices,
): z.ZodOptional<z.ZodEnum<{ [Key in keyof Choices & string]: Key }>> {
  return z.enum(Object.keys(choices) as (keyof Choices & string)[]).optional();
}

/** All that can be said about a file. What is left out is detected. */
export const importOptionsSchema = z.object({
  fileName: z.string().default(""),
  /** The code or name of what it holds. */
  as: z.string().optional(),
  encoding: z.string().optional(),
  separator: oneOf(SEPARATORS),
  sheet: z.string().optional(),
  headerRow: z.int().min(1).optional(),
  columns: z.record(z.string(), z.string()).optional(),
  dates: oneOf(DATE_ORDERS),
  decimal: oneOf(DECIMAL_MARKS),
  /** Remove what the file leaves out. */
  replace: z.boolean().default(false),
  /** Take a reference to a record that is not there yet as its key. */
  allowUnknown: z.boolean().default(false),
  /** Without this, nothing is written. */
  commit: z.boolean().default(false),
  /** The fingerprint of the report that was reviewed. If the import would now differ, it is refused. */
  reviewed: z.string().optional(),
});

export type ImportOptions = z.output<typeof importOptionsSchema>;
export type ImportInput = z.input<typeof importOptionsSchema>;
