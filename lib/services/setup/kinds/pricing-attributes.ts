import * as tables from "@/db/schema/pricing-attributes";
import {
  pricingAttributeSchema,
  pricingContextSchema,
  valueSetSchema,
  type PricingAttribute,
  type PricingContext,
  type ValueSet,
} from "@/lib/engine/model/pricing/contexts";
import { linkSchema, METHOD_NAMES, type Link } from "@/lib/engine/model/pricing/links";
import {
  transactionEntitySchema,
  type TransactionEntity,
} from "@/lib/engine/model/pricing/transaction-entities";
import { attributeName } from "@/lib/engine/model/pricing/wording";
import { describeSource, type Source } from "@/lib/engine/model/sources";
import { describeValue } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { findItem, keyOf } from "../items";
import type { LoadedSetup } from "../load-draft";
import { recordsNamedBy, type NamedSetup } from "../named-setup";
import { keysOfNamed, keysOfSource } from "./keys";
import { CODED, joined, orDisabled, selectedOn, type Kinds } from "./kind";

export interface PricingAttributeValues {
  transactionEntity: TransactionEntity;
  valueSet: ValueSet;
  context: PricingContext;
  pricingAttribute: PricingAttribute;
  link: Link;
}

function listCodes(members: { code: string; enabled: boolean }[]): string {
  return members.map((each) => orDisabled(each.code, each)).join(", ") || "none";
}

function describeValueSet(named: NamedSetup, set: ValueSet): string {
  if (set.object) return `The records of ${named.catalog.objects.get(set.object)?.name}`;

  const listed = set.values.map((each) => describeValue(named, set, each)).join(", ");
  const range = [
    set.min !== undefined && `from ${set.min}`,
    set.max !== undefined && `up to ${set.max}`,
  ];
  return listed || joined(" ", `Any ${set.type}`, ...range);
}

/** Nothing, if the rule's request type is switched off. */
function describeMapped(
  named: NamedSetup,
  { attribute }: Link,
  { requestType, level }: Link["rules"][number],
  source: Source | undefined,
): string | undefined {
  const target = named.pricingAttributes.get(attribute);
  const entity = named.pricing.requestTypes.get(requestType)?.entities[level];

  return source && entity && target && describeSource(source, { entity, target }, named);
}

function describeLink(named: NamedSetup, link: Link): string {
  const rules = link.rules.map((rule) => {
    const source = describeMapped(named, link, rule, rule.source) ?? "not checked";
    return orDisabled(`${rule.requestType} ${rule.level}: ${source}`, rule);
  });

  const method = joined(
    ", ",
    METHOD_NAMES[link.method],
    `level ${link.level}`,
    named.catalog.functions.get(link.function ?? "")?.name,
    !link.lovEnabled && "LOV off",
    !link.mappingEnabled && "mapping off",
    link.useInLimits && "for limits",
  );
  return joined("; ", method, ...(link.method === "mapping" ? rules : []));
}

function keysOfMappingRules(
  { attribute, rules }: Link,
  { catalog, pricing, setup }: LoadedSetup,
): string[] {
  const types = setup.pricing.transactionEntities.flatMap(({ requestTypes }) => requestTypes);

  return rules.flatMap(({ requestType, level, source }) => {
    const type = types.find(({ code }) => code === requestType);
    const entity = level === "order" ? type?.headerEntity : type?.lineEntity;

    return keysOfSource(catalog, source, entity, pricing.book.attributes.get(attribute));
  });
}

export const PRICING_ATTRIBUTE_KINDS: Kinds<PricingAttributeValues> = {
  transactionEntity: {
    ...CODED,
    label: "transaction entity",
    schema: transactionEntitySchema,
    list: "transactionEntities",
    table: tables.transactionEntities,
    parts: {
      sourceSystems: { table: tables.sourceSystems },
      requestTypes: { table: tables.requestTypes },
    },
    wording: ({ name, sourceSystems, requestTypes }) => [
      name,
      `Source systems ${listCodes(sourceSystems)}; request types ${listCodes(requestTypes)}`,
    ],
    uses: ({ customFunction, requestTypes }) => [
      ...keysOfNamed("function", customFunction),
      ...requestTypes.flatMap((type) => keysOfNamed("entity", type.headerEntity, type.lineEntity)),
    ],
    protection: {
      mayChange: ["sourceSystems", "requestTypes", "customFunction"],
      text: "A seeded transaction entity keeps its name, and cannot be deleted.",
    },
    screen: selectedOn("/pricing/entities"),
    jumpGroup: "Transaction Entities",
  },

  valueSet: {
    ...CODED,
    label: "value set",
    schema: valueSetSchema,
    list: "valueSets",
    table: tables.valueSets,
    wording: (set, named) => [set.name, describeValueSet(named, set)],
    uses: ({ object }) => keysOfNamed("object", object),
    protection: {
      mayChange: [],
      text: "A seeded value set stays as it is. Copy it, and change the copy.",
    },
    screen: selectedOn("/pricing/contexts", "valueSets"),
    jumpGroup: "Value Sets",
  },

  context: {
    ...CODED,
    label: "context",
    schema: pricingContextSchema,
    list: "contexts",
    members: "attributes",
    table: tables.contexts,
    wording: (context) => [context.name, orDisabled(`A ${context.type} context`, context)],
    uses: () => [],
    protection: {
      mayChange: ["enabled"],
      text: "A seeded context can only be disabled, or given more attributes.",
    },
    screen: selectedOn("/pricing/contexts"),
    jumpGroup: "Contexts",
  },

  pricingAttribute: {
    ...CODED,
    label: "pricing attribute",
    schema: pricingAttributeSchema,
    list: "attributes",
    owner: { kind: "context", column: "owner" },
    table: tables.pricingAttributes,
    rowKey: ({ code }, owner) => `${owner}.${code}`,
    wording: ({ name, precedence, valueSet = "", type, column, required }, { items }, owner) => [
      joined(" › ", findItem(items, "context", owner)?.value.name, name),
      joined(
        ", ",
        `Precedence ${precedence}`,
        findItem(items, "valueSet", valueSet)?.value.name ?? type,
        column !== undefined && `column ${column}`,
        required && "required",
      ),
    ],
    uses: ({ valueSet }, _, owner) => [
      keyOf("context", owner),
      ...keysOfNamed("valueSet", valueSet),
    ],
    protection: {
      mayChange: ["precedence", "required"],
      text: "Of a seeded attribute only Precedence and Required can change.",
    },
    screen: selectedOn("/pricing/contexts"),
  },

  link: {
    label: "attribute link",
    schema: linkSchema,
    identity: ({ transactionEntity, attribute }) => [transactionEntity, attribute],
    list: "links",
    table: tables.links,
    parts: { rules: { table: tables.mappingRules } },
    wording: (link, named) => [attributeName(named, link.attribute), describeLink(named, link)],
    moreRecords: (link, named) =>
      recordsNamedBy(named, (noting) =>
        link.rules.map((rule) => describeMapped(noting, link, rule, rule.seededSource)),
      ),
    uses: (link, setup) => [
      keyOf("transactionEntity", link.transactionEntity),
      keyOf("pricingAttribute", link.attribute),
      ...keysOfNamed("function", link.function),
      ...keysOfMappingRules(link, setup),
    ],
    protection: {
      mayChange: [
        "level",
        "method",
        "lovEnabled",
        "mappingEnabled",
        "useInLimits",
        "function",
        "rules",
      ],
      text: "A seeded link cannot be removed. Switch off LOV Enabled to hide its attribute.",
    },
    place: ({ transactionEntity, attribute }) => ({ owner: transactionEntity, code: attribute }),
    screen: ({ owner, code }) => hrefOf("/pricing/links", { pte: owner, selected: code }),
    jumpGroup: "Attribute Linking",
  },
};
