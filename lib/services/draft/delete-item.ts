import { z } from "zod";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { removeLines } from "../pricing/price-lines/write-lines";
import { requireNoStockUnder } from "../promising/inventory/save-stocked";
import { loadDraft } from "./load-draft";
import { reviseDraft } from "./revise-draft";

const deleteSchema = z.object({ key: z.string(), version: versionSchema });

/** Deletes an item from the draft. A list takes its modifiers or lines along. */
export const deleteItem = defineService("edit", deleteSchema, (caller, edit): null => {
  const { items, versions } = loadDraft(caller);
  const item = items.get(edit.key);

  if (item?.kind === "attribute")
    refuse("SEEDED", "", "Attributes belong to the dictionary, and cannot be deleted.");
  if (item?.kind === "atpRule") requireNoStockUnder(caller, item.value.code);

  const members = [...items].flatMap(([key, { kind, owner }]) =>
    kind === "modifier" && item?.kind === "modifierList" && owner === item.value.code
      ? { key, version: versions.get(key) }
      : [],
  );

  reviseDraft(caller, [edit, ...members]);
  if (item?.kind === "priceList") removeLines(caller.db, item.value.code);
  return null;
});
