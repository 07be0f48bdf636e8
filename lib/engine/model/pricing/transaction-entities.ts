import { z } from "zod";
import { codeSchema, descriptionSchema, listOf, named, ownershipShape } from "../common";
import { identityShape } from "./shapes";

const member = {
  code: codeSchema,
  description: descriptionSchema,
  enabled: z.boolean().default(true),
};

const sourceSystemSchema = z.strictObject(member);

const requestTypeSchema = z.strictObject({
  ...member,
  headerEntity: z.string().optional(),
  lineEntity: z.string().optional(),
  /** The global structures in E-Business Suite, which pasted value strings start with. */
  headerStructure: z.string().trim().optional(),
  lineStructure: z.string().trim().optional(),
});

export const transactionEntityFields = z.strictObject({
  ...identityShape,
  seeded: ownershipShape.seeded,
  sourceSystems: listOf(sourceSystemSchema),
  requestTypes: listOf(requestTypeSchema),
  /** The function that gives all custom-sourced attributes. */
  customFunction: z.string().optional(),
});

export const transactionEntitySchema = transactionEntityFields.transform(named);

export type SourceSystem = z.output<typeof sourceSystemSchema>;
export type RequestType = z.output<typeof requestTypeSchema>;
export type TransactionEntity = z.output<typeof transactionEntitySchema>;
