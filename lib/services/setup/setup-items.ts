import { groupBy } from "@/lib/engine/model/collections";
import type { Pricing } from "@/lib/engine/model/pricing";
import type { Promising } from "@/lib/engine/model/promising";
import type { Setup } from "@/lib/engine/model/setup";
import {
  isDictionaryItem,
  itemKey,
  PROMISING_KINDS,
  promisingKinds,
  sectionOf,
  storedRules,
  type Item,
  type ItemChanges,
  type ItemKind,
  type Items,
  type ItemValues,
} from "./items";

// Takes a setup document apart into items, and puts it together again.

type Entry = [key: string, item: Item];

function entriesOf<Kind extends ItemKind>(
  kind: Kind,
  values: ItemValues[Kind][],
  owner?: string,
): Entry[] {
  return values.map((value) => {
    const item = { kind, value, ...(owner !== undefined && { owner }) } as Item;
    return [itemKey(item), item];
  });
}

const pricingCache = new WeakMap<Pricing, Entry[]>();

function pricingEntries(pricing: Pricing): Entry[] {
  const { contexts, priceLists, modifierLists } = pricing;

  const entries = pricingCache.get(pricing) ?? [
    ...entriesOf("transactionEntity", pricing.transactionEntities),
    ...entriesOf("valueSet", pricing.valueSets),
    ...entriesOf(
      "context",
      contexts.map((each) => ({ ...each, attributes: [] })),
    ),
    ...contexts.flatMap(({ code, attributes }) => entriesOf("pricingAttribute", attributes, code)),
    ...entriesOf("link", pricing.links),
    ...entriesOf("qualifierGroup", pricing.qualifierGroups),
    ...entriesOf("formula", pricing.formulas),
    ...entriesOf(
      "priceList",
      priceLists.map((each) => ({ ...each, lines: [] })),
    ),
    ...entriesOf(
      "modifierList",
      modifierLists.map((each) => ({ ...each, lines: [] })),
    ),
    ...modifierLists.flatMap(({ code, lines }) => entriesOf("modifier", lines, code)),
    ...entriesOf("phase", pricing.phases),
  ];

  pricingCache.set(pricing, entries);
  return entries;
}

/** Every item with its key, twice if the setup has it twice. */
export function entriesOfSetup(setup: Setup): Entry[] {
  return [
    ...entriesOf("application", setup.applications),
    ...entriesOf(
      "object",
      setup.objects.map((each) => ({ ...each, fields: [] })),
    ),
    ...setup.objects.flatMap(({ code, fields }) => entriesOf("field", fields, code)),
    ...entriesOf(
      "entity",
      setup.entities.map((each) => ({ ...each, attributes: [] })),
    ),
    ...setup.entities.flatMap(({ code, attributes }) => entriesOf("attribute", attributes, code)),
    ...entriesOf("documentType", setup.documentTypes),
    ...entriesOf("profile", setup.profiles),
    ...entriesOf("function", setup.functions),
    ...entriesOf("lookupTable", setup.lookupTables),
    ...entriesOf("condition", setup.conditions),
    ...entriesOf("rule", storedRules(setup)),
    ...entriesOf("dependency", setup.dependencies),
    ...pricingEntries(setup.pricing),
    ...promisingKinds.flatMap((kind) => entriesOf(kind, setup.promising[PROMISING_KINDS[kind]])),
  ];
}

export function itemsOf(setup: Setup): Items {
  return new Map(entriesOfSetup(setup));
}

type ValuesOf = <Kind extends ItemKind>(kind: Kind, owner?: string) => ItemValues[Kind][];

function pricingFrom(valuesOf: ValuesOf): Pricing {
  return {
    transactionEntities: valuesOf("transactionEntity"),
    valueSets: valuesOf("valueSet"),
    contexts: valuesOf("context").map((each) => ({
      ...each,
      attributes: valuesOf("pricingAttribute", each.code),
    })),
    links: valuesOf("link"),
    qualifierGroups: valuesOf("qualifierGroup"),
    formulas: valuesOf("formula"),
    priceLists: valuesOf("priceList"),
    modifierLists: valuesOf("modifierList").map((each) => ({
      ...each,
      lines: valuesOf("modifier", each.code),
    })),
    phases: valuesOf("phase"),
  };
}

function promisingFrom(valuesOf: ValuesOf): Promising {
  return Object.fromEntries(
    promisingKinds.map((kind) => [PROMISING_KINDS[kind], valuesOf(kind)]),
  ) as Promising;
}

/**
 * The setup with some items replaced, added or removed. The changed ones go last in their lists,
 * so that a clash with an unchanged item is reported on them. The dictionary keeps its order.
 */
export function withChanges(setup: Setup, changes: ItemChanges): Setup {
  const items = itemsOf(setup);

  for (const [key, item] of changes) {
    if (!item || !isDictionaryItem(item)) items.delete(key);
    if (item) items.set(key, item);
  }

  const changed = new Set([...changes.keys()].map(sectionOf));
  const lists = groupBy(items.values(), ({ kind, owner = "" }) => `${kind} ${owner}`);

  const valuesOf: ValuesOf = (kind, owner = "") =>
    (lists.get(`${kind} ${owner}`) ?? []).map(({ value }) => value as ItemValues[typeof kind]);

  return {
    ...setup,
    applications: valuesOf("application"),
    objects: valuesOf("object").map((each) => ({ ...each, fields: valuesOf("field", each.code) })),
    entities: valuesOf("entity").map((each) => ({
      ...each,
      attributes: valuesOf("attribute", each.code),
    })),
    documentTypes: valuesOf("documentType"),
    profiles: valuesOf("profile"),
    functions: valuesOf("function"),
    lookupTables: valuesOf("lookupTable"),
    conditions: valuesOf("condition"),
    rules: valuesOf("rule"),
    dependencies: valuesOf("dependency"),
    // Left as the very same object, a section is not compiled again.
    pricing: changed.has("pricing") ? pricingFrom(valuesOf) : setup.pricing,
    promising: changed.has("promising") ? promisingFrom(valuesOf) : setup.promising,
  };
}

/** The same setup gives the same document, in whatever order it was edited. */
export function inStableOrder(setup: Setup): Setup {
  return withChanges(setup, new Map([...itemsOf(setup)].sort(([a], [b]) => (a < b ? -1 : 1))));
}
