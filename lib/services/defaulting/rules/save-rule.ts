import { randomUUID } from "node:crypto";
import type { z } from "zod";
import { defineService } from "../../core/service";
import { findItem } from "../../setup/items";
import { itemKey } from "../../setup/kinds";
import { loadDraft, type Draft } from "../../setup/load-draft";
import { ownershipOf, reviseDraft, saving, type Edit, type Saved } from "../../setup/revise-draft";
import { ruleInputSchema } from "./rule-input";

/** The edits that saving a rule comes to. "Try it" applies the same ones without saving. */
export function ruleEdits(
  draft: Draft,
  id: string,
  { version, replaces, ...fields }: z.output<typeof ruleInputSchema>,
): Edit[] {
  const value = { ...fields, id, ...ownershipOf(findItem(draft.items, "rule", id)) };
  const edit = saving({ kind: "rule", value }, version);

  const original = findItem(draft.items, "rule", replaces ?? "");
  if (!original) return [edit];

  const disabled = { ...original, value: { ...original.value, enabled: false } };
  return [saving(disabled, draft.versions.get(itemKey(original))), edit];
}

export const saveRule = defineService("edit", ruleInputSchema, (caller, input): Saved => {
  const id = input.id ?? randomUUID();
  return { code: id, version: reviseDraft(caller, ruleEdits(loadDraft(caller), id, input)) };
});
