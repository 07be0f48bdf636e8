import { codeSchema, nameSchema } from "@/lib/engine/model/common";
import { conditionFields } from "@/lib/engine/model/conditions";
import { claimCode } from "../core/naming";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { findItem } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { ownershipOf, reviseDraft, saving, type Saved } from "../draft/revise-draft";

const conditionSchema = conditionFields
  .omit({ seeded: true, sample: true })
  .extend({ code: codeSchema.optional(), name: nameSchema, version: versionSchema.optional() })
  .strip();

export const saveCondition = defineService(
  "edit",
  conditionSchema,
  (caller, { version, ...input }): Saved => {
    const { setup, items } = loadDraft(caller);
    const code = claimCode(
      input,
      setup.conditions.filter(({ entity }) => entity === input.entity),
    );
    const value = {
      ...input,
      code,
      ...ownershipOf(findItem(items, "condition", input.entity, code)),
    };

    return { code, version: reviseDraft(caller, [saving({ kind: "condition", value }, version)]) };
  },
);
