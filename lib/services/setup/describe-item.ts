import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { keyColumns } from "@/lib/engine/model/lookup-tables";
import { LEVEL_OBJECTS, type Profile } from "@/lib/engine/model/profiles";
import { describeSource } from "@/lib/engine/model/sources";
import {
  countWording,
  describePath,
  describeTests,
  describeValue,
  listWording,
} from "@/lib/engine/model/wording";
import {
  findItem,
  isDictionaryItem,
  isPricingItem,
  isPromisingItem,
  type DefaultingItem,
  type Item,
  type ItemKind,
  type StoredRule,
} from "./items";
import { describeDictionaryItem } from "./kinds/describe-dictionary";
import { describePricingItem } from "./kinds/describe-pricing";
import { describePromisingItem } from "./kinds/describe-promising";
import type { NamedSetup } from "./named-setup";

/** Where an item is edited, which is all that a link to it needs. */
export interface Place {
  kind: ItemKind;
  entity?: string;
  attribute?: string;
  /** The context, list or transaction entity that a pricing item is in. */
  owner?: string;
  code?: string;
}

export interface ItemDescription {
  place: Place;
  title: string;
  /** The item read back as a sentence. */
  detail: string;
}

export const KIND_NAMES: Record<ItemKind, string> = {
  application: "application",
  object: "object",
  field: "field",
  entity: "entity",
  attribute: "attribute",
  documentType: "document type",
  lookupTable: "lookup table",
  condition: "condition",
  rule: "rule",
  dependency: "dependency",
  function: "function",
  profile: "profile option",
  transactionEntity: "transaction entity",
  valueSet: "value set",
  context: "context",
  pricingAttribute: "pricing attribute",
  link: "attribute link",
  qualifierGroup: "qualifier group",
  formula: "formula",
  priceList: "price list",
  modifierList: "modifier list",
  modifier: "modifier",
  phase: "phase",
  atpRule: "ATP rule",
  calendar: "calendar",
  warehouse: "warehouse",
  site: "site",
  lane: "lane",
  sourcingRule: "sourcing rule",
  substitute: "substitute",
  allocation: "allocation",
  family: "product family",
  replenishment: "replenishment",
  bill: "bill",
  resource: "resource",
  supplier: "supplier",
  hook: "hook",
};

export function conditionName(named: NamedSetup, entity: string, code: string): string {
  return findItem(named.items, "condition", entity, code)?.value.name ?? code;
}

function describeSources(named: NamedSetup, entity: CatalogEntity, rule: StoredRule): string[] {
  const target = entity.attributesByCode.get(rule.attribute);
  return target ? rule.sources.map((each) => describeSource(each, { entity, target }, named)) : [];
}

function describeProfileValues(named: NamedSetup, profile: Profile): string {
  const sentences = profile.values.map(({ level, for: holder = "", value }) => {
    const text = describeValue(named, profile, value);
    if (level === "site") return `${text} for the site`;

    const name =
      level === "application"
        ? named.setup.applications.find(({ code }) => code === holder)?.name
        : named.recordName(LEVEL_OBJECTS[level], holder);
    return `${text} for ${name ?? holder}`;
  });

  return sentences.join("; ") || "No values";
}

type EntityItem = Exclude<DefaultingItem, { kind: "function" | "profile" | "lookupTable" }>;

function describeEntityItem(
  named: NamedSetup,
  entity: CatalogEntity,
  item: EntityItem,
): ItemDescription {
  const nameOf = (code: string): string => describePath(named.catalog, entity, code);
  const state = "enabled" in item.value && !item.value.enabled ? " (disabled)" : "";

  const describe = (title: string, detail: string, place: Partial<Place>): ItemDescription => ({
    place: { kind: item.kind, entity: entity.code, ...place },
    title: `${entity.name} › ${title}`,
    detail: detail + state,
  });

  switch (item.kind) {
    case "condition": {
      const { name, code, tests, unconfirmed } = item.value;
      const sentence = describeTests(named, entity, tests) || "Always holds";
      return describe(name, unconfirmed ? `${sentence} (to be confirmed)` : sentence, { code });
    }
    case "rule": {
      const { attribute, precedence, condition } = item.value;
      const when = conditionName(named, entity.code, condition);
      const sources = describeSources(named, entity, item.value).join(", else ");
      return describe(nameOf(attribute), `Precedence ${precedence}, ${when}: ${sources}`, {
        attribute,
        code: item.value.id,
      });
    }
    case "dependency": {
      const { trigger, dependent, when } = item.value;
      const proviso = when ? `, if ${nameOf(when)} has a value` : "";
      const detail = `A change to ${nameOf(trigger)} defaults ${nameOf(dependent)} again${proviso}`;
      return describe(`${nameOf(trigger)} → ${nameOf(dependent)}`, detail, {
        attribute: dependent,
      });
    }
  }
}

export function describeItem(named: NamedSetup, item: Item): ItemDescription {
  if (isDictionaryItem(item)) return describeDictionaryItem(named, item);
  if (isPricingItem(item)) return describePricingItem(named, item);
  if (isPromisingItem(item)) return describePromisingItem(named, item);

  if (item.kind === "lookupTable") {
    const { code, name, rows } = item.value;
    const keys = keyColumns(named.catalog, item.value).map((column) => column.name);
    return {
      place: { kind: item.kind, code },
      title: name,
      detail: `By ${listWording(keys)}: ${countWording(rows.length, "row")}`,
    };
  }

  if (item.kind === "function" || item.kind === "profile") {
    const detail =
      item.kind === "profile"
        ? describeProfileValues(named, item.value)
        : item.value.body || "Not written yet";
    return { place: { kind: item.kind, code: item.value.code }, title: item.value.name, detail };
  }

  const code = item.value.entity;
  const entity = named.catalog.entities.get(code);

  if (!entity) throw new Error(`A ${item.kind} of the unknown entity ${code} got into a setup.`);
  return describeEntityItem(named, entity, item);
}
