import { z } from "zod";
import {
  originSchema,
  ruleReferenceSchema,
  type DefaultingResult,
  type MessageCode,
} from "@/lib/engine/defaulting/result";
import type { PartResult } from "@/lib/engine/documents/request";
import { testSchema } from "@/lib/engine/model/conditions";
import { namedSchema, openCode, source, values } from "./registry";

// The engine's results are plain types. `satisfies` keeps these descriptions of them in step.

const origin = namedSchema("Origin", originSchema);

const message = namedSchema(
  "Message",
  z.object({
    code: openCode<MessageCode>("INVALID_DEFAULT or UNKNOWN_RECORD"),
    attribute: z.string(),
    text: z.string(),
  }),
);

const OUTCOMES = ["used", "empty", "notReached", "invalid", "failed"] as const;

const ruleTrace = ruleReferenceSchema.extend({
  outcome: z.enum([...OUTCOMES, "conditionFalse", "disabled", "notInForce"]),
  tests: z.array(
    z.object({
      ...testSchema.shape,
      actual: z.unknown(),
      otherActual: z.unknown().optional(),
      passed: z.boolean(),
    }),
  ),
  sources: z.array(
    z.object({
      source,
      outcome: z.enum(OUTCOMES),
      value: z.unknown().optional(),
      log: z.array(z.string()).optional(),
    }),
  ),
});

const attributeTrace = namedSchema(
  "AttributeTrace",
  z.object({ origin, rules: z.array(ruleTrace), clearedBy: z.array(z.string()).optional() }),
);

export const defaultingResult = z.object({
  values: values,
  messages: z
    .array(message)
    .describe("What the caller should know. The result stands all the same."),
  trace: z.record(z.string(), attributeTrace).optional(),
}) satisfies z.ZodType<DefaultingResult>;

export const partResult = namedSchema(
  "PartResult",
  defaultingResult.extend({
    origins: z.record(z.string(), origin).describe("Send these back with an update."),
  }),
) satisfies z.ZodType<PartResult>;
