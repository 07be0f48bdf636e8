import { z } from "zod";
import { choiceSchema, listOf, ownershipShape } from "../common";
import { sourceSchema } from "../sources";

export const LEVELS = ["order", "line"] as const;
export type Level = (typeof LEVELS)[number];

/** The product attribute that names one item. */
export const ITEM_NUMBER = "ITEM.NUMBER";

/** The sum of the order's lines at list price, which the engine supplies itself. */
export const ORDER_AMOUNT = "VOLUME.ORDER_AMOUNT";

/** The same sum after line and group modifiers. */
export const NET_ORDER_AMOUNT = "VOLUME.NET_ORDER_AMOUNT";

export const ENGINE_ATTRIBUTES = [ORDER_AMOUNT, NET_ORDER_AMOUNT];

const mappingRuleSchema = z.strictObject({
  requestType: choiceSchema("a request type"),
  level: z.enum(LEVELS),
  source: sourceSchema,
  /** What a seeded rule shipped with, kept beside the source in use. */
  seededSource: sourceSchema.optional(),
  enabled: z.boolean().default(true),
  /** The source system that made it. */
  application: z.string().default("QP"),
});

export const linkSchema = z.strictObject({
  transactionEntity: choiceSchema("a transaction entity"),
  /** As `CONTEXT.CODE`. */
  attribute: choiceSchema("an attribute"),
  level: z.enum([...LEVELS, "both"]),
  method: z.enum(["mapping", "userEntered", "custom", "runtime", "engine"]),
  lovEnabled: z.boolean().default(true),
  mappingEnabled: z.boolean().default(true),
  useInLimits: z.boolean().default(false),
  /** For the method `runtime`. */
  function: z.string().optional(),
  ...ownershipShape,
  rules: listOf(mappingRuleSchema),
});

export type MappingRule = z.output<typeof mappingRuleSchema>;
export type Link = z.output<typeof linkSchema>;

export function levelsOf({ level }: Pick<Link, "level">): Level[] {
  return level === "both" ? [...LEVELS] : [level];
}

export const METHOD_NAMES: Record<Link["method"], string> = {
  mapping: "Attribute Mapping",
  userEntered: "User Entered",
  custom: "Custom Sourced",
  runtime: "Runtime Sourced",
  engine: "Pricing Engine",
};
