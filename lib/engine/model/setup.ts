import { z } from "zod";
import { listOf } from "./common";
import { conditionSchema } from "./conditions";
import { dependencySchema } from "./dependencies";
import { applicationSchema, documentTypeSchema, entitySchema, objectSchema } from "./dictionary";
import { functionSchema } from "./functions";
import { lookupTableSchema } from "./lookup-tables";
import { pricingSchema } from "./pricing";
import { profileSchema } from "./profiles";
import { promisingSchema } from "./promising";
import { ruleSchema } from "./rules";

const SETUP_FORMAT = 1;

export const setupSchema = z.strictObject({
  format: z
    .literal(SETUP_FORMAT, `This version of Orderwright reads setup format ${SETUP_FORMAT}.`)
    .default(SETUP_FORMAT),
  /** The number of the release, if it was downloaded as one. */
  release: z.int().optional(),
  applications: listOf(applicationSchema),
  objects: listOf(objectSchema),
  entities: listOf(entitySchema),
  documentTypes: listOf(documentTypeSchema),
  profiles: listOf(profileSchema),
  functions: listOf(functionSchema),
  lookupTables: listOf(lookupTableSchema),
  conditions: listOf(conditionSchema),
  rules: listOf(ruleSchema),
  dependencies: listOf(dependencySchema),
  pricing: pricingSchema.prefault({}),
  promising: promisingSchema.prefault({}),
});

/** A setup as it may be written, with optional parts left out. */
export type SetupInput = z.input<typeof setupSchema>;

/** A setup with every default filled in. */
export type Setup = z.output<typeof setupSchema>;
