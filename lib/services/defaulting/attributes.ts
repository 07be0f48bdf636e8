import { z } from "zod";
import { readsOf, type CompiledAttribute } from "@/lib/engine/defaulting/compile/compiled";
import { bySequence } from "@/lib/engine/defaulting/compile/order";
import { rankSchema } from "@/lib/engine/model/common";
import { describeSource } from "@/lib/engine/model/sources";
import { describeValue } from "@/lib/engine/model/wording";
import { refuse } from "../core/result";
import { defineQuery, defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { catalogView, chosenEntity, type CatalogView } from "../setup/catalog-view";
import { findItem, keyOf } from "../setup/items";
import { loadDraft, withVersion, type Versioned } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import { reviseDraft, saving } from "../setup/revise-draft";

export interface AttributeRow {
  code: string;
  /** Its place in the order that attributes are defaulted in, from 1. */
  position: number;
  /**
   * An attribute with an earlier sequence whose rules read this attribute, which therefore goes
   * first.
   */
  movedAheadOf?: string;
  dictionaryDefault?: string;
  rules: { condition: string; sources: string[] }[];
  disabledRules: number;
}

export interface AttributesScreen {
  catalog: CatalogView;
  entity: string;
  rows: Versioned<AttributeRow>[];
}

function firstReader(read: CompiledAttribute, later: CompiledAttribute[]): string | undefined {
  return later.find(
    (reader) =>
      bySequence(reader.attribute, read.attribute) < 0 &&
      readsOf(reader).some((path) => path.depth === 0 && path.attribute === read.attribute),
  )?.attribute.name;
}

export const getAttributesScreen = defineQuery(
  (caller, code: string | undefined): AttributesScreen => {
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);
    const entity = chosenEntity(draft, code);
    const order = draft.entities.get(entity.code)?.order ?? [];

    const rows = order.map((compiled, index) => {
      const { attribute: target, rules } = compiled;
      const active = rules.filter((rule) => rule.active);

      return withVersion<AttributeRow>(draft, keyOf("attribute", entity.code, target.code), {
        code: target.code,
        position: index + 1,
        movedAheadOf: firstReader(compiled, order.slice(index + 1)),
        dictionaryDefault:
          target.default === undefined ? undefined : describeValue(named, target, target.default),
        rules: active.map(({ rule, condition }) => ({
          condition: condition.condition.name,
          sources: rule.sources.map((source) => describeSource(source, { entity, target }, named)),
        })),
        disabledRules: rules.length - active.length,
      });
    });

    return { entity: entity.code, rows, catalog: catalogView(caller, named) };
  },
);

const sequenceSchema = z.object({
  entity: z.string(),
  attribute: z.string(),
  sequence: rankSchema,
  version: versionSchema,
});

/** Sets an attribute's Defaulting Sequence, the one thing about it that an analyst edits. */
export const setSequence = defineService(
  "edit",
  sequenceSchema,
  (caller, input): { version: number } => {
    const item = findItem(loadDraft(caller).items, "attribute", input.entity, input.attribute);
    if (!item) refuse("NOT_FOUND", "", "There is no such attribute.");

    const value = { ...item.value, sequence: input.sequence };
    return { version: reviseDraft(caller, [saving({ ...item, value }, input.version)]) };
  },
);
