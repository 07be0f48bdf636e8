import { z } from "zod";
import { CASCADES } from "@/lib/engine/documents/request";
import { contextSchema } from "@/lib/engine/model/context";
import { valueSchema } from "@/lib/engine/model/values";

const MOST_EDITS = 300;

const index = z.int().min(0);

/** A part of a document by position: the header has neither, a line's payment both. */
export const targetSchema = z.object({ line: index.optional(), payment: index.optional() });

const field = { target: targetSchema, attribute: z.string() };

const editSchema = z.discriminatedUnion("action", [
  z.object({
    action: z.literal("set"),
    ...field,
    value: valueSchema,
    cascade: z.enum(CASCADES).optional(),
  }),
  z.object({ action: z.literal("reset"), ...field, cascade: z.enum(CASCADES).optional() }),
  /** Sets a user-entered pricing attribute. */
  z.object({ action: z.literal("enter"), ...field, value: valueSchema }),
  z.object({ action: z.literal("pin"), ...field, pinned: z.boolean() }),
  z.object({ action: z.literal("addLine") }),
  z.object({ action: z.literal("addPayment"), target: targetSchema }),
  z.object({ action: z.literal("remove"), target: targetSchema }),
]);

/**
 * A preview is where it started and what was done to it since. The browser holds both, and the
 * server replays the edits, so that the same story can be seen in the draft, in live, or on another day.
 */
export const previewSchema = z.object({
  start: z.union([
    z.object({ sample: z.int() }),
    z.object({ past: z.int() }),
    z.object({ blank: z.string() }),
  ]),
  edits: z
    .array(editSchema)
    .max(
      MOST_EDITS,
      `A preview takes ${MOST_EDITS} edits. Undo the last, save it as a sample, and go on from there.`,
    )
    .default([]),
  setup: z.enum(["draft", "live"]).default("draft"),
  template: z.boolean().default(false),
  context: contextSchema.partial().default({}),
});

export type Target = z.output<typeof targetSchema>;
export type PreviewEdit = z.output<typeof editSchema>;
export type PreviewRequest = z.output<typeof previewSchema>;
