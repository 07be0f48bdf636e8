import { z } from "zod";
import { codeSchema, listOf, named, nameSchema, rankSchema, typedShape } from "./common";
import { valueSchema } from "./values";

const identity = { code: codeSchema, name: nameSchema.optional() };

export const applicationSchema = z.strictObject(identity).transform(named);

const fieldSchema = z.strictObject({ ...identity, ...typedShape }).transform(named);

export const objectSchema = z
  .strictObject({ ...identity, fields: listOf(fieldSchema) })
  .transform(named);

const attributeSchema = z
  .strictObject({
    ...identity,
    ...typedShape,
    sequence: rankSchema.default(50),
    defaultable: z.boolean().default(true),
    inConditions: z.boolean().default(true),
    keepPrevious: z.boolean().default(false),
    default: valueSchema.optional(),
    /** For text. It is what keeps a whole card number out of Last Four Digits. */
    maxLength: z.int().min(1).optional(),
    /** The column's name in E-Business Suite. */
    column: z.string().optional(),
    /** The heading it stands under on a document. */
    section: z.string().optional(),
  })
  .transform(named);

export const entitySchema = z
  .strictObject({
    ...identity,
    application: z.string().optional(),
    parent: z.string().optional(),
    /** The view's name in E-Business Suite. */
    databaseObject: z.string().optional(),
    /** Takes no rules: each attribute gets its dictionary default. */
    fixedDefaults: z.boolean().default(false),
    /** A yes/no profile option. While it is No, nothing is defaulted. */
    enabledBy: z.string().optional(),
    attributes: listOf(attributeSchema),
  })
  .transform(named);

/** Which entity plays which part in a whole document. */
export const documentTypeSchema = z
  .strictObject({
    ...identity,
    header: z.string(),
    line: z.string(),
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
