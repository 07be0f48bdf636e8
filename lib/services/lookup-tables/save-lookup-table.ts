import { lookupTableFields } from "@/lib/engine/model/lookup-tables";
import { defineService } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import type { Saved } from "../draft/revise-draft";
import { codedShape, saveCoded } from "../draft/save-coded";

export const saveLookupTable = defineService(
  "edit",
  lookupTableFields.extend(codedShape).strip(),
  (caller, input): Saved =>
    saveCoded(caller, {
      kind: "lookupTable",
      siblings: loadDraft(caller).setup.lookupTables,
      input,
    }),
);
