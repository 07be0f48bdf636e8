import { conditionFields } from "@/lib/engine/model/conditions";
import { defineService } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import type { Saved } from "../draft/revise-draft";
import { codedShape, saveCoded } from "../draft/save-coded";

export const saveCondition = defineService(
  "edit",
  conditionFields.extend(codedShape).strip(),
  (caller, input): Saved => {
    const siblings = loadDraft(caller).setup.conditions.filter(
      ({ entity }) => entity === input.entity,
    );
    return saveCoded(caller, { kind: "condition", siblings, input });
  },
);
