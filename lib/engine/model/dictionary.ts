import { z } from "zod";
import {
  codeSchema,
  listOf,
  named,
  nameSchema,
  ownershipShape,
  rankSchema,
  typedShape,
} from "./common";
import { valueSchema } from "./values";

const identity = { code: codeSchema, name: nameSchema.optional() };
const { seeded } = ownershipShape;

/** A name from another system, or a heading. Blank is the same as left out. */
const labelSchema = z
  .string()
  .trim()
  .max(120, "Shorten this to 120 characters or fewer.")
  .transform((text) => text || undefined)
  .optional();

const LENGTH_HELP = "Enter a whole number from 1, or leave it empty.";

/** For text. It is what keeps a whole card number out of Last Four Digits. */
const maxLength = z.int(LENGTH_HELP).min(1, LENGTH_HELP).optional();

export const applicationSchema = z.strictObject(identity).transform(named);

export const fieldFields = z.strictObject({ ...identity, ...typedShape, seeded, maxLength });
export const fieldSchema = fieldFields.transform(named);

export const objectSchema = z
  .strictObject({ ...identity, seeded, fields: listOf(fieldSchema) })
  .transform(named);

export const attributeFields = z.strictObject({
  ...identity,
  ...typedShape,
  seeded,
  sequence: rankSchema.default(50),
  defaultable: z.boolean().default(true),
  inConditions: z.boolean().default(true),
  keepPrevious: z.boolean().default(false),
  default: valueSchema.optional(),
  maxLength,
  /** The column's name in E-Business Suite. */
  column: labelSchema,
  /** The heading it stands under on a document. */
  section: labelSchema,
});
export const attributeSchema = attributeFields.transform(named);

export const entityFields = z.strictObject({
  ...identity,
  seeded,
  application: z.string().optional(),
  parent: z.string().optional(),
  /** The view's name in E-Business Suite. */
  databaseObject: labelSchema,
  /** Takes no rules: each attribute gets its dictionary default. */
  fixedDefaults: z.boolean().default(false),
  /** A yes/no profile option. While it is No, nothing is defaulted. */
  enabledBy: z.string().optional(),
  attributes: listOf(attributeSchema),
});
export const entitySchema = entityFields.transform(named);

/** Which entity plays which part in a whole document. */
export const documentTypeSchema = z
  .strictObject({
    ...identity,
    seeded,
    header: z.string(),
    line: z.string().optional(),
    payment: z.string().optional(),
    linePayment: z.string().optional(),
    opportunity: z.string().optional(),
    /** The pricing request type that prices it, while that is enabled. */
    requestType: z.string().optional(),
  })
  .transform(named);

export type Application = z.output<typeof applicationSchema>;
export type Field = z.output<typeof fieldSchema>;
export type DataObject = z.output<typeof objectSchema>;
export type Attribute = z.output<typeof attributeSchema>;
export type Entity = z.output<typeof entitySchema>;
export type DocumentType = z.output<typeof documentTypeSchema>;
