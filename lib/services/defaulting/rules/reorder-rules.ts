import { z } from "zod";
import { HIGHEST_RANK } from "@/lib/engine/model/common";
import { byPrecedence } from "@/lib/engine/model/rules";
import { refuse } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineService } from "../../core/service";
import { keyOf, storedRules, type StoredRule } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { reviseDraft, saving } from "../../setup/revise-draft";

/** All of the attribute's rules by id: in the order that was seen, and in the one wanted. */
const reorderSchema = z.object({
  entity: z.string(),
  attribute: z.string(),
  from: z.array(z.string()),
  to: z.array(z.string()),
});

/** The numbers already in use, handed out in order. A shared one is raised only where it would undo the order. */
function reranked(order: StoredRule[]): StoredRule[] {
  const ranks = order.map((rule) => rule.precedence).sort((a, b) => a - b);
  const done: StoredRule[] = [];

  for (const [index, rule] of order.entries()) {
    const last = done.at(-1);
    const next = { ...rule, precedence: Math.max(ranks[index] ?? 0, last?.precedence ?? 0) };

    const clashes =
      last?.precedence === next.precedence && (next.enabled || byPrecedence(last, next) > 0);
    done.push(clashes ? { ...next, precedence: next.precedence + 1 } : next);
  }
  return done;
}

/**
 * Only precedences change, so in place of versions it checks that the order is still as the analyst
 * saw it.
 */
export const reorderRules = defineService(
  "edit",
  reorderSchema,
  (caller, { entity, attribute, from, to }): null => {
    const { setup, versions } = loadDraft(caller);
    const current = storedRules(setup)
      .filter((rule) => rule.entity === entity && rule.attribute === attribute)
      .sort(byPrecedence);

    if (
      !isSameJson(
        current.map(({ id }) => id),
        from,
      ) ||
      !isSameJson(from.toSorted(), to.toSorted())
    ) {
      refuse("CONFLICT", "", "Someone changed these rules meanwhile. Look again, then reorder.");
    }

    const rules = reranked(current.toSorted((a, b) => to.indexOf(a.id) - to.indexOf(b.id)));

    if (rules.some(({ precedence }) => precedence > HIGHEST_RANK)) {
      refuse(
        "INVALID_VALUE",
        "",
        "No higher precedence is left. Give the last rule a lower number first.",
      );
    }

    reviseDraft(
      caller,
      rules.map((value) => saving({ kind: "rule", value }, versions.get(keyOf("rule", value.id)))),
    );
    return null;
  },
);
