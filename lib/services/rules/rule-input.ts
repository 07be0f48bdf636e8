import type { z } from "zod";
import { ruleSchema } from "@/lib/engine/model/rules";
import { isEmpty } from "@/lib/engine/model/values";
import { sourceSchema } from "@/lib/engine/sources";
import { versionSchema } from "../core/versions";

// A setup may hold an empty constant or no source at all, but in a form either is a slip.
export const filledSourceSchema = sourceSchema.refine(
  (source) => source.type !== "constant" || !isEmpty(source.value),
  { path: ["value"], error: "Enter the value, or remove this source." },
);

/** A rule as its form sends it. */
export const ruleInputSchema = ruleSchema
  .omit({ seeded: true, sample: true })
  .extend({
    sources: filledSourceSchema
      .array()
      .min(1, "Add at least one source.")
      .max(50, "A rule takes at most 50 sources."),
    version: versionSchema.optional(),
    /** The id of the rule that this one is a copy of, if that is to be disabled in the same step. */
    replaces: ruleSchema.shape.id,
  })
  .strip();

export type RuleInput = z.input<typeof ruleInputSchema>;
