import { groupBy } from "@/lib/engine/model/collections";
import type { Condition } from "@/lib/engine/model/conditions";
import { byPrecedence } from "@/lib/engine/model/rules";
import { defineQuery } from "../../core/service";
import { samplesFor, type SampleSummary } from "../../evaluation/preview/samples";
import { catalogView, chosenEntity, type CatalogView } from "../../setup/catalog-view";
import { storedRules, type StoredRule } from "../../setup/items";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { recordOf, withNames } from "../../setup/named-setup";
import { conditionsOf } from "../conditions";

export interface RulesScreen {
  catalog: CatalogView;
  entity: string;
  attribute: string;
  /** Changes with every edit to the draft, which tells "Try it" to run again. */
  revision: number;
  ruleCounts: [attribute: string, count: number][];
  rules: Listed<StoredRule>[];
  conditions: Omit<Listed<Condition>, "uses">[];
  /** The attributes whose change defaults this one again. */
  triggers: string[];
  samples: SampleSummary[];
}

export const getRulesScreen = defineQuery(
  (caller, choice: { entity?: string; attribute?: string }): RulesScreen => {
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);
    const entity = chosenEntity(draft, choice.entity);

    const own = storedRules(draft.setup).filter((rule) => rule.entity === entity.code);
    const byAttribute = groupBy(own, (rule) => rule.attribute);

    // Price List is the classic chain of sources, and so the best one to meet first.
    const candidates = [choice.attribute, "PRICE_LIST", ...entity.attributesByCode.keys()];
    const attribute = candidates.find((code) => entity.attributesByCode.has(code ?? "")) ?? "";

    const listed = draft.setup.dependencies.filter(
      (each) => each.entity === entity.code && each.dependent === attribute,
    );
    const triggers = listed.filter((each) => each.enabled).map((each) => each.trigger);

    // Nothing uses a rule, and conditions are only chosen from here.
    const plain = { withUses: false };
    const ranked = (byAttribute.get(attribute) ?? []).sort(byPrecedence);
    const rules = listRows(caller, named, "rule", ranked, undefined, plain);
    const conditions = listRows(
      caller,
      named,
      "condition",
      conditionsOf(draft.setup.conditions, entity.code),
      undefined,
      plain,
    );

    // A Dictionary Default source names the record that it would give.
    const defaults = draft.setup.entities.flatMap(({ attributes }) =>
      attributes.map((each) => recordOf(each, each.default)),
    );

    return {
      entity: entity.code,
      attribute,
      revision: draft.revision,
      ruleCounts: [...byAttribute].map(([code, rules]) => [code, rules.length]),
      rules,
      conditions,
      triggers,
      samples: samplesFor(caller.db, draft, entity.code),
      catalog: catalogView(caller, named, { rows: [...rules, ...conditions], records: defaults }),
    };
  },
);
