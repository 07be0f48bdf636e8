import { z } from "zod";
import { HIGHEST_RANK } from "@/lib/engine/model/common";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { storedRules, type StoredRule } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { reviseDraft, saving } from "../draft/revise-draft";

const reorderSchema = z.object({
  entity: z.string(),
  attribute: z.string(),
  /** All of the attribute's rules, in their new order. */
  rules: z.array(z.object({ id: z.string(), version: versionSchema })),
});

/** The numbers already in use, ascending, and moved apart where disabled rules shared one. */
function ranksFor(rules: StoredRule[]): number[] {
  const ranks: number[] = [];

  for (const rank of rules.map((rule) => rule.precedence).sort((a, b) => a - b)) {
    ranks.push(Math.max(rank, (ranks.at(-1) ?? -1) + 1));
  }
  return ranks;
}

/** Hands an attribute's precedence numbers out again, in a new order. */
export const reorderRules = defineService("edit", reorderSchema, (caller, input): null => {
  const current = storedRules(loadDraft(caller).setup).filter(
    ({ entity, attribute }) => entity === input.entity && attribute === input.attribute,
  );
  const ranks = ranksFor(current);

  const edits = current.map((rule) => {
    const position = input.rules.findIndex(({ id }) => id === rule.id);
    const precedence = ranks[position];

    if (precedence === undefined || input.rules.length !== current.length) {
      refuse(
        "CONFLICT",
        "",
        "Someone added or deleted a rule meanwhile. Look again, then reorder.",
      );
    }
    if (precedence > HIGHEST_RANK) {
      refuse(
        "INVALID_VALUE",
        "",
        "The precedences have run out. Give the last rule a lower one first.",
      );
    }
    return saving({ kind: "rule", value: { ...rule, precedence } }, input.rules[position]?.version);
  });

  reviseDraft(caller, edits);
  return null;
});
