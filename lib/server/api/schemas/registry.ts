import { z } from "zod";
import type { ProblemCode } from "@/lib/engine/model/problems";
import { sourceSchema } from "@/lib/engine/model/sources";
import { valueSchema } from "@/lib/engine/model/values";
import type { ProblemDocument } from "../problems";

/** The schemas that have a name in the OpenAPI document. */
export const NAMED_SCHEMAS = z.registry<{ id: string }>();

export function namedSchema<Schema extends z.ZodType>(id: string, schema: Schema): Schema {
  NAMED_SCHEMAS.add(schema, { id });
  return schema;
}

const value = namedSchema("Value", valueSchema);
export const values = namedSchema("Values", z.record(z.string(), value));
export const source = namedSchema("Source", sourceSchema);

/** Later versions may add codes, so a client must not take their list for closed. */
export function openCode<Code extends string>(examples: string): z.ZodType<Code> {
  return z.string().describe(`Such as ${examples}.`) as unknown as z.ZodType<Code>;
}

export const problem = namedSchema(
  "Problem",
  z.object({
    code: openCode<ProblemCode>("INVALID_VALUE or UNKNOWN_ATTRIBUTE"),
    path: z
      .string()
      .describe("The field, as in lines[0].values.QUANTITY. Empty for the request as a whole."),
    text: z.string(),
  }),
);

export const problemDocumentSchema = namedSchema(
  "ProblemDocument",
  z.object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    problems: z.array(problem),
    return_status: z.enum(["E", "U"]).optional(),
  }) satisfies z.ZodType<ProblemDocument>,
);
