import { z } from "zod";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { loadDraft } from "./load-draft";
import { reviseDraft } from "./revise-draft";

const deleteSchema = z.object({ key: z.string(), version: versionSchema });

/** Deletes a condition, rule, dependency, function or profile option from the draft. */
export const deleteItem = defineService("edit", deleteSchema, (caller, edit): null => {
  if (loadDraft(caller).items.get(edit.key)?.kind === "attribute") {
    refuse("SEEDED", "", "Attributes belong to the dictionary, and cannot be deleted.");
  }

  reviseDraft(caller, [edit]);
  return null;
});
