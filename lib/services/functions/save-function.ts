import { choiceSchema, codeSchema, nameSchema } from "@/lib/engine/model/common";
import { functionFields } from "@/lib/engine/model/functions";
import { claimCode } from "../core/naming";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { findItem } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { ownershipOf, reviseDraft, saving, type Saved } from "../draft/revise-draft";

const functionSchema = functionFields
  .omit({ seeded: true, sample: true })
  .extend({
    code: codeSchema.optional(),
    name: nameSchema,
    entity: choiceSchema("an entity"),
    body: functionFields.shape.body.regex(/\S/, 'Write the function, such as: return "EXPRESS";'),
    version: versionSchema.optional(),
  })
  .strip();

export const saveFunction = defineService(
  "edit",
  functionSchema,
  (caller, { version, ...input }): Saved => {
    const { setup, items } = loadDraft(caller);
    const code = claimCode(input, setup.functions);
    const value = { ...input, code, ...ownershipOf(findItem(items, "function", code)) };

    return { code, version: reviseDraft(caller, [saving({ kind: "function", value }, version)]) };
  },
);
