import type { z } from "zod";
import { ruleSchema } from "@/lib/engine/model/rules";
import { versionSchema } from "../../core/versions";
import { filledSourceSchema } from "../../setup/source-input";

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
