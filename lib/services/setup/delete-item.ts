import { z } from "zod";
import { authorize, defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { kindOf, membersOf } from "./kinds";
import { loadDraft } from "./load-draft";
import { reviseDraft } from "./revise-draft";

const deleteSchema = z.object({ key: z.string(), version: versionSchema });

/** Deletes an item from the draft, with its members: a list's modifiers, an object's fields. */
export const deleteItem = defineService("edit", deleteSchema, (caller, edit): null => {
  const { items, versions } = loadDraft(caller);
  const item = items.get(edit.key);
  if (item && kindOf(item).area === "dictionary") authorize(caller, "administer");

  const members = membersOf(items, edit.key).map((key) => ({ key, version: versions.get(key) }));

  reviseDraft(caller, [edit, ...members]);
  return null;
});
