import type { z } from "zod";
import { linkSchema, type Link, type MappingRule } from "@/lib/engine/model/pricing/links";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { versionSchema } from "../../core/versions";
import { findItem } from "../../setup/items";
import { loadDraft, type Draft } from "../../setup/load-draft";
import { reviseDraft, saving, type Edit, type Saved } from "../../setup/revise-draft";
import { filledSourceSchema } from "../../setup/source-input";

const ruleSchema = linkSchema.shape.rules.unwrap().element.extend({ source: filledSourceSchema });

export const linkInputSchema = linkSchema
  .extend({ rules: ruleSchema.array().default([]), version: versionSchema.optional() })
  .strip();

export type LinkInput = z.input<typeof linkInputSchema>;

const sameSlot = (a: MappingRule) => (b: MappingRule) =>
  a.requestType === b.requestType && a.level === b.level;

/** The edit that saves a link. What was seeded comes from the stored row, never from the input. */
export function linkEdit(
  draft: Draft,
  { version, ...input }: z.output<typeof linkInputSchema>,
): Edit {
  const before = findItem(draft.items, "link", input.transactionEntity, input.attribute)?.value;
  const seededRules = before?.rules.filter((rule) => rule.seededSource) ?? [];

  if (seededRules.some((rule) => !input.rules.some(sameSlot(rule)))) {
    refuse(
      "SEEDED",
      "",
      "A seeded mapping rule cannot be removed. Disable it, or give it your own source.",
    );
  }
  if (input.rules.some((rule, index) => input.rules.findIndex(sameSlot(rule)) !== index)) {
    refuse("DUPLICATE_CODE", "", "A request type takes one mapping rule at each level.");
  }

  const rules = input.rules.map((rule) => ({
    ...rule,
    seededSource: seededRules.find(sameSlot(rule))?.seededSource,
  }));
  const value: Link = {
    ...input,
    rules,
    seeded: before?.seeded ?? false,
    sample: before?.sample ?? false,
  };
  return saving({ kind: "link", value }, version);
}

export const saveLink = defineService("edit", linkInputSchema, (caller, input): Saved => ({
  code: input.attribute,
  version: reviseDraft(caller, [linkEdit(loadDraft(caller), input)]),
}));
