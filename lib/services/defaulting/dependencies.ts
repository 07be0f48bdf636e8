import { dependencySchema, type Dependency } from "@/lib/engine/model/dependencies";
import { refuse } from "../core/result";
import { defineQuery, defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { catalogView, chosenEntity, type CatalogView } from "../setup/catalog-view";
import { findItem } from "../setup/items";
import { listRows, type Listed } from "../setup/list-rows";
import { loadDraft } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import { ownershipOf, reviseDraft, saving } from "../setup/revise-draft";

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
    const named = withNames(caller, draft);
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
      dependencies: listRows(caller, named, "dependency", own),
      catalog: catalogView(caller, named),
    };
  },
);

const inputSchema = dependencySchema
  .omit({ seeded: true, sample: true, addition: true })
  .extend({ version: versionSchema.optional() })
  .strip();

/** Adds a pair, or changes the switch or the proviso of one that is listed. */
export const saveDependency = defineService(
  "edit",
  inputSchema,
  (caller, { version, ...input }): { version: number } => {
    const { entity, trigger, dependent } = input;
    const existing = findItem(loadDraft(caller).items, "dependency", entity, trigger, dependent);

    if (existing && version === undefined) {
      const remedy = existing.value.enabled
        ? "and is enabled"
        : "but disabled. Switch it on in the table";
      refuse("DUPLICATE_DEPENDENCY", "dependent", `This pair is already listed, ${remedy}.`);
    }

    const value = {
      ...input,
      ...ownershipOf(existing),
      addition: existing?.value.addition ?? false,
    };
    return { version: reviseDraft(caller, [saving({ kind: "dependency", value }, version)]) };
  },
);
