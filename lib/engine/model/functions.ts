import { z } from "zod";
import { codeSchema, descriptionSchema, listOf, named, nameSchema, ownershipShape } from "./common";

export const functionFields = z.strictObject({
  code: codeSchema,
  name: nameSchema.optional(),
  description: descriptionSchema,
  /** The entity it is edited and tested with. Any entity that has what it reads may use it. */
  entity: z.string().optional(),
  /** Attributes of the record, or of a parent as `PARENT.CUSTOMER`. */
  reads: listOf(z.string()),
  body: z.string().max(20_000, "Shorten the function to 20,000 characters or fewer."),
  /** The logic in another system that an import made it to take the place of. */
  standsFor: z.string().optional(),
  ...ownershipShape,
});

export const functionSchema = functionFields.transform(named);

export type CustomFunction = z.output<typeof functionSchema>;

/** An import leaves a function without a body, for logic that it could not carry over. */
export function isWritten({ body, standsFor }: CustomFunction): boolean {
  return standsFor === undefined || body.trim() !== "";
}
