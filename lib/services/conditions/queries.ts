import { ALWAYS, type Condition } from "@/lib/engine/model/conditions";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery } from "../core/service";
import { catalogView, chosenEntity, type CatalogView } from "../draft/catalog-view";
import { listRows, type Listed } from "../draft/list-rows";
import { loadDraft } from "../draft/load-draft";
import { wordsFor } from "../records/words";

export interface ConditionsScreen {
  catalog: CatalogView;
  entity: string;
  conditions: Listed<Condition>[];
}

/** An entity's conditions by name, with Always first. */
export function conditionsOf(conditions: Condition[], entity: string): Condition[] {
  return conditions
    .filter((condition) => condition.entity === entity)
    .sort((a, b) => Number(b.code === ALWAYS) - Number(a.code === ALWAYS) || byName(a, b));
}

export const getConditionsScreen = defineQuery(
  (caller, code: string | undefined): ConditionsScreen => {
    const draft = loadDraft(caller);
    const words = wordsFor(caller, draft);
    const entity = chosenEntity(draft, code).code;

    const conditions = listRows(
      caller,
      words,
      "condition",
      conditionsOf(draft.setup.conditions, entity),
    );
    return { entity, conditions, catalog: catalogView(caller, words) };
  },
);
