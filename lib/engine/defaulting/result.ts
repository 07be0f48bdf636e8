import { z } from "zod";
import type { Test } from "../model/conditions";
import { sourceSchema, type Source } from "../model/sources";
import { valueSchema, type Values } from "../model/values";

export type MessageCode =
  | "ATO_SHIPPING_METHODS"
  | "ENTERED_VALUE_REPLACED"
  | "INACTIVE_RECORD"
  | "INVALID_DEFAULT"
  | "PRICE_LIST_CURRENCY"
  | "SOURCE_FAILED"
  | "UNKNOWN_RECORD";

/** Something the caller should know about one attribute. The result stands all the same. */
export interface Message {
  code: MessageCode;
  attribute: string;
  text: string;
}

export const ruleReferenceSchema = z.object({
  id: z.string().optional(),
  entity: z.string(),
  precedence: z.number(),
  condition: z.string(),
});

export type RuleReference = z.output<typeof ruleReferenceSchema>;

const ownOriginSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("entered") }),
  z.object({ kind: z.literal("defaulted"), rule: ruleReferenceSchema, source: sourceSchema }),
  /** As it was before this change. In a document, `was` tells who had given it, if that is known. */
  z.object({ kind: z.literal("kept"), was: z.enum(["entered", "defaulted"]).optional() }),
  z.object({ kind: z.literal("empty") }),
  /** Handed down from this attribute of the parent, when that changed. */
  z.object({ kind: z.literal("cascaded"), from: z.string() }),
  /** Carried over from an opportunity, and locked. */
  z.object({ kind: z.literal("opportunity") }),
  /** A figure of the whole document, such as its total. */
  z.object({ kind: z.literal("computed") }),
]);

/** Where a value came from. It is a schema because a document's update sends origins back. */
export const originSchema = z.discriminatedUnion("kind", [
  ownOriginSchema,
  /** Put there by a pricing modifier, in place of what `before` holds. */
  z.object({
    kind: z.literal("substituted"),
    list: z.string(),
    modifier: z.string(),
    name: z.string(),
    before: z.object({ value: valueSchema, origin: ownOriginSchema }),
  }),
]);

export type Origin = z.output<typeof originSchema>;

export interface TestTrace extends Test {
  actual: unknown;
  /** The value of the second attribute, in a test that compares two. */
  otherActual?: unknown;
  passed: boolean;
}

export interface SourceTrace {
  source: Source;
  outcome: "used" | "empty" | "notReached" | "invalid" | "failed";
  value?: unknown;
  /** What a function wrote with `log`. */
  log?: string[];
}

export interface RuleTrace extends RuleReference {
  outcome: SourceTrace["outcome"] | "conditionFalse" | "disabled" | "notInForce";
  tests: TestTrace[];
  sources: SourceTrace[];
}

export interface AttributeTrace {
  origin: Origin;
  /** Empty unless the attribute was defaulted in this call. */
  rules: RuleTrace[];
  /**
   * Present if the attribute was cleared: the triggers that led to it, the first changed first.
   * In a document that can be a parent's, such as `PARENT.ORDER_TYPE`. It is empty for an
   * attribute listed in `redefault`.
   */
  clearedBy?: string[];
}

export interface DefaultingResult {
  values: Values;
  messages: Message[];
  trace?: Record<string, AttributeTrace>;
}
