import { profileFields, profileValueSchema } from "@/lib/engine/model/profiles";
import { isEmpty } from "@/lib/engine/model/values";
import { defineService } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import type { Saved } from "../draft/revise-draft";
import { codedShape, saveCoded } from "../draft/save-coded";

const filledValueSchema = profileValueSchema.refine(({ value }) => !isEmpty(value), {
  path: ["value"],
  error: "Enter the value, or remove this row.",
});

const profileSchema = profileFields
  .extend({ ...codedShape, values: filledValueSchema.array() })
  .strip();

export const saveProfile = defineService("edit", profileSchema, (caller, input): Saved =>
  saveCoded(caller, { kind: "profile", siblings: loadDraft(caller).setup.profiles, input }),
);
