import { z } from "zod";
import { writeTransaction } from "@/db/transactions";
import { recordAudit } from "../../core/audit";
import { refuse, toResult, type Result } from "../../core/result";
import { authorize, defineService, type Caller } from "../../core/service";
import { defineSetting } from "../../core/settings";
import { chooseEntered } from "../../evaluation/past/entered-attributes";
import { itemKey } from "../../setup/kinds";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { reviseDraft, saving } from "../../setup/revise-draft";
import { storedAnalysis } from "./analyses";
import { rulesStampOf, type Suggestion } from "./find-suggestions";
import { suggestionItems } from "./suggestion-edits";

export const dismissed = defineSetting(
  "dismissedSuggestions",
  z.object({ ids: z.array(z.string()).default([]) }),
);

function putInDraft(caller: Caller, suggestion: Suggestion): null {
  const { id, name, sentence } = suggestion;
  const draft = loadDraft(caller);
  const entity = draft.catalog.entities.get(suggestion.entity);
  const target = entity?.attributesByCode.get(suggestion.attribute);

  if (!entity || !target || rulesStampOf(draft, suggestion) !== suggestion.rulesStamp)
    refuse(
      "CONFLICT",
      "",
      `The rules for ${name} have changed since this was suggested. Search again.`,
    );

  const items = suggestionItems(withNames(caller, draft), { entity, target }, suggestion);
  reviseDraft(
    caller,
    items.map((item) => saving(item, draft.versions.get(itemKey(item)))),
  );

  chooseEntered(caller, suggestion.needsEntered, `${entity.code}.${target.code}`);
  recordAudit(caller, {
    subject: `suggestion:${id}`,
    summary: `Accepted a suggestion for ${name}: ${sentence}`,
  });
  return null;
}

/** For the command line, which has just found it. */
export function applySuggestion(caller: Caller, suggestion: Suggestion): Result<null> {
  return toResult(() => {
    authorize(caller, "edit");
    return writeTransaction(caller.db, () => putInDraft(caller, suggestion));
  });
}

function findStored(caller: Caller, id: string): Suggestion {
  const found = storedAnalysis(caller, "suggestions")?.result.suggestions.find(
    (each) => each.id === id,
  );
  return (
    found ??
    refuse("NOT_FOUND", "", "A newer search has replaced this suggestion. Reload the page.")
  );
}

export const acceptSuggestion = defineService(
  "edit",
  z.object({ id: z.string() }),
  (caller, { id }): null => putInDraft(caller, findStored(caller, id)),
);

const dismissSchema = z.object({ id: z.string(), isDismissed: z.boolean() });

/** It stays dismissed in later searches, for as long as they find the same rule. */
export const dismissSuggestion = defineService(
  "edit",
  dismissSchema,
  (caller, { id, isDismissed }): null => {
    const { name } = findStored(caller, id);
    const others = dismissed.read(caller.db).ids.filter((each) => each !== id);

    dismissed.write(
      caller,
      { ids: isDismissed ? [...others, id] : others },
      `${isDismissed ? "Dismissed" : "Brought back"} a suggestion for ${name}`,
    );
    return null;
  },
);
