import type { Section } from "@/db/schema/releases";
import type { Condition } from "@/lib/engine/model/conditions";
import type { Dependency } from "@/lib/engine/model/dependencies";
import type {
  Application,
  Attribute,
  DataObject,
  DocumentType,
  Entity,
  Field,
} from "@/lib/engine/model/dictionary";
import type { CustomFunction } from "@/lib/engine/model/functions";
import type { LookupTable } from "@/lib/engine/model/lookup-tables";
import type {
  PricingAttribute,
  PricingContext,
  ValueSet,
} from "@/lib/engine/model/pricing/contexts";
import type { Formula } from "@/lib/engine/model/pricing/formulas";
import type { Link } from "@/lib/engine/model/pricing/links";
import type { Modifier, ModifierList, Phase } from "@/lib/engine/model/pricing/modifiers";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { QualifierGroup } from "@/lib/engine/model/pricing/qualifiers";
import type { TransactionEntity } from "@/lib/engine/model/pricing/transaction-entities";
import type { Profile } from "@/lib/engine/model/profiles";
import { identityOf, type RowOf } from "@/lib/engine/model/promising";
import type { Rule } from "@/lib/engine/model/rules";
import type { Setup } from "@/lib/engine/model/setup";

/** In the app every rule has an id. */
export type StoredRule = Rule & { id: string };

/** An object or an entity is an item without its fields or attributes, which are items of their own. */
interface DictionaryValues {
  application: Application;
  object: DataObject;
  field: Field;
  entity: Entity;
  attribute: Attribute;
  documentType: DocumentType;
}

interface DefaultingValues {
  profile: Profile;
  function: CustomFunction;
  lookupTable: LookupTable;
  condition: Condition;
  rule: StoredRule;
  dependency: Dependency;
}

/** A context or a list is an item without its members, which are items or lines of their own. */
interface PricingValues {
  transactionEntity: TransactionEntity;
  valueSet: ValueSet;
  context: PricingContext;
  pricingAttribute: PricingAttribute;
  link: Link;
  qualifierGroup: QualifierGroup;
  formula: Formula;
  priceList: PriceList;
  modifierList: ModifierList;
  modifier: Modifier;
  phase: Phase;
}

/** Each kind of promising item, with the list of the setup that it is a row of. */
export const PROMISING_KINDS = {
  atpRule: "rules",
  calendar: "calendars",
  warehouse: "warehouses",
  site: "sites",
  lane: "lanes",
  sourcingRule: "sourcing",
  substitute: "substitutes",
  allocation: "allocations",
  family: "families",
  replenishment: "replenishment",
  bill: "bills",
  resource: "resources",
  supplier: "suppliers",
  hook: "hooks",
} as const;

export type PromisingKind = keyof typeof PROMISING_KINDS;
type PromisingValues = { [Kind in PromisingKind]: RowOf<(typeof PROMISING_KINDS)[Kind]> };

export const promisingKinds = Object.keys(PROMISING_KINDS) as PromisingKind[];

export type ItemValues = DictionaryValues & DefaultingValues & PricingValues & PromisingValues;
export type ItemKind = keyof ItemValues;

/**
 * One row of the setup, as an analyst edits it and as Generate publishes it.
 * `owner` is the object of a field, the entity or context of an attribute, or a modifier's list.
 */
export type ItemOf<Kind extends ItemKind> = {
  [Each in Kind]: { kind: Each; owner?: string; value: ItemValues[Each] };
}[Kind];

export type Item = ItemOf<ItemKind>;
export type DictionaryKind = keyof DictionaryValues;
export type DictionaryItem = ItemOf<DictionaryKind>;
export type DefaultingItem = ItemOf<keyof DefaultingValues>;
export type PricingItem = ItemOf<keyof PricingValues>;
export type PromisingItem = ItemOf<PromisingKind>;

/** Items by `itemKey`. In a set of changes, `undefined` removes one. */
export type Items = Map<string, Item>;
export type ItemChanges = Map<string, Item | undefined>;

const DICTIONARY_KINDS = ["application", "object", "field", "entity", "attribute", "documentType"];
const DEFAULTING_KINDS = [
  ...DICTIONARY_KINDS,
  "profile",
  "function",
  "lookupTable",
  "condition",
  "rule",
  "dependency",
];

/** Takes an item's key, or just its kind. */
export function sectionOf(key: string): Section {
  const [kind = ""] = key.split(":", 1);

  if (DEFAULTING_KINDS.includes(kind)) return "defaulting";
  return Object.hasOwn(PROMISING_KINDS, kind) ? "promising" : "pricing";
}

export function isDictionaryItem(item: Item): item is DictionaryItem {
  return DICTIONARY_KINDS.includes(item.kind);
}

export function isPricingItem(item: Item): item is PricingItem {
  return sectionOf(item.kind) === "pricing";
}

export function isPromisingItem(item: Item): item is PromisingItem {
  return sectionOf(item.kind) === "promising";
}

export function keyOf(kind: ItemKind, ...parts: string[]): string {
  return `${kind}:${parts.join(".")}`;
}

export function itemKey(item: Item): string {
  if (isPromisingItem(item))
    return keyOf(item.kind, identityOf(PROMISING_KINDS[item.kind], item.value));

  const { kind, owner, value } = item;

  switch (kind) {
    case "condition":
      return keyOf(kind, value.entity, value.code);
    case "rule":
      return keyOf(kind, value.id);
    case "dependency":
      return keyOf(kind, value.entity, value.trigger, value.dependent);
    case "link":
      return keyOf(kind, value.transactionEntity, value.attribute);
    case "phase":
      return keyOf(kind, String(value.sequence));
    default:
      return owner === undefined ? keyOf(kind, value.code) : keyOf(kind, owner, value.code);
  }
}

export function findItem<Kind extends ItemKind>(
  items: Items,
  kind: Kind,
  ...parts: string[]
): ItemOf<Kind> | undefined {
  return items.get(keyOf(kind, ...parts)) as ItemOf<Kind> | undefined;
}

export function storedRules(setup: Pick<Setup, "rules">): StoredRule[] {
  return setup.rules.filter((rule): rule is StoredRule => rule.id !== undefined);
}
