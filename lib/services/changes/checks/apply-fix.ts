import { z } from "zod";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { itemKey } from "../../setup/kinds";
import { loadDraft } from "../../setup/load-draft";
import { reviseDraft, saving } from "../../setup/revise-draft";
import { runChecks } from "./findings";

/** The fix is worked out again here, so it fits the draft as it now is. */
export const applyFix = defineService(
  "edit",
  z.object({ key: z.string(), text: z.string(), fix: z.string() }),
  (caller, asked): null => {
    const draft = loadDraft(caller);
    const row = runChecks(caller, draft).find(
      ({ key, text, fix }) => key === asked.key && text === asked.text && fix === asked.fix,
    )?.row;
    if (!row) refuse("CONFLICT", "", "The draft has changed, and this finding no longer applies.");

    reviseDraft(caller, [saving(row, draft.versions.get(itemKey(row)))]);
    return null;
  },
);
