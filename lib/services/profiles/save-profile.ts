import { codeSchema, nameSchema } from "@/lib/engine/model/common";
import { profileFields, profileValueSchema } from "@/lib/engine/model/profiles";
import { isEmpty } from "@/lib/engine/model/values";
import { claimCode } from "../core/naming";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { findItem } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { ownershipOf, reviseDraft, saving, type Saved } from "../draft/revise-draft";

const filledValueSchema = profileValueSchema.refine(({ value }) => !isEmpty(value), {
  path: ["value"],
  error: "Enter the value, or remove this row.",
});

const profileSchema = profileFields
  .omit({ seeded: true })
  .extend({
    code: codeSchema.optional(),
    name: nameSchema,
    values: filledValueSchema.array(),
    version: versionSchema.optional(),
  })
  .strip();

export const saveProfile = defineService(
  "edit",
  profileSchema,
  (caller, { version, ...input }): Saved => {
    const { setup, items } = loadDraft(caller);
    const code = claimCode(input, setup.profiles);
    const value = { ...input, code, seeded: ownershipOf(findItem(items, "profile", code)).seeded };

    return { code, version: reviseDraft(caller, [saving({ kind: "profile", value }, version)]) };
  },
);
