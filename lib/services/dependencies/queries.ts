import type { Dependency } from "@/lib/engine/model/dependencies";
import { defineQuery } from "../core/service";
import { catalogView, chosenEntity, type CatalogView } from "../draft/catalog-view";
import { listRows, type Listed } from "../draft/list-rows";
import { loadDraft } from "../draft/load-draft";
import { wordsFor } from "../records/words";

export interface DependenciesScreen {
  catalog: CatalogView;
  entity: string;
  /** Whether the entity is only ever defaulted once, on the way to becoming a quote. */
  isOpportunity: boolean;
  dependencies: Listed<Dependency>[];
}

export const getDependenciesScreen = defineQuery(
  (caller, code: string | undefined): DependenciesScreen => {
    const draft = loadDraft(caller);
    const words = wordsFor(caller, draft);
    const entity = chosenEntity(draft, code);
    const slotOf = (attribute: string): number => entity.attributesByCode.get(attribute)?.slot ?? 0;

    const own = draft.setup.dependencies
      .filter((each) => each.entity === entity.code)
      .sort(
        (a, b) =>
          slotOf(a.trigger) - slotOf(b.trigger) || slotOf(a.dependent) - slotOf(b.dependent),
      );

    return {
      entity: entity.code,
      isOpportunity: draft.setup.documentTypes.some((type) => type.opportunity === entity.code),
      dependencies: listRows(caller, words, "dependency", own),
      catalog: catalogView(caller, words),
    };
  },
);
