import { ALWAYS, conditionFields, type Condition } from "@/lib/engine/model/conditions";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery, defineService } from "../core/service";
import { catalogView, chosenEntity, type CatalogView } from "../setup/catalog-view";
import { listRows, type Listed } from "../setup/list-rows";
import { loadDraft } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import type { Saved } from "../setup/revise-draft";
import { codedShape, saveCoded } from "../setup/save-coded";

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
    const named = withNames(caller, draft);
    const entity = chosenEntity(draft, code).code;

    const conditions = listRows(
      caller,
      named,
      "condition",
      conditionsOf(draft.setup.conditions, entity),
    );
    return { entity, conditions, catalog: catalogView(caller, named, { rows: conditions }) };
  },
);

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
