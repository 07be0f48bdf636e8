import * as tables from "@/db/schema/pricing-lists";
import { formulaSchema, type Formula } from "@/lib/engine/model/pricing/formulas";
import {
  modifierListSchema,
  modifierSchema,
  phaseSchema,
  type Modifier,
  type ModifierList,
  type Phase,
} from "@/lib/engine/model/pricing/modifiers";
import { priceListSchema, type PriceList } from "@/lib/engine/model/pricing/price-lists";
import { qualifierGroupSchema, type QualifierGroup } from "@/lib/engine/model/pricing/qualifiers";
import { describeQualifiers } from "@/lib/engine/model/pricing/wording";
import { attributesOfFormula, partsUsedBy, type PartsUsed } from "@/lib/engine/pricing/usage";
import { hrefOf } from "@/lib/href";
import { findItem, keyOf } from "../items";
import type { RecordKey } from "../named-setup";
import { removeLines } from "../price-lines/write-lines";
import { keysOfNamed } from "./keys";
import { CODED, joined, orDisabled, selectedOn, type Kinds } from "./kind";
import { modifierSheet } from "./modifier-sheet";
import {
  describeEligibility,
  describeModifier,
  describePriceList,
  describeSteps,
} from "./pricing-wording";

export interface PricingListValues {
  qualifierGroup: QualifierGroup;
  formula: Formula;
  priceList: PriceList;
  modifierList: ModifierList;
  modifier: Modifier;
  phase: Phase;
}

function keysOfParts({ attributes, qualifierGroups, formulas }: PartsUsed): string[] {
  return [
    ...attributes.map((code) => keyOf("pricingAttribute", code)),
    ...qualifierGroups.map((code) => keyOf("qualifierGroup", code)),
    ...formulas.map((code) => keyOf("formula", code)),
  ];
}

export const PRICING_LIST_KINDS: Kinds<PricingListValues> = {
  qualifierGroup: {
    ...CODED,
    label: "qualifier group",
    schema: qualifierGroupSchema,
    list: "qualifierGroups",
    table: tables.qualifierGroups,
    wording: ({ name, qualifiers }, named) => [name, describeQualifiers(named, qualifiers)],
    uses: (group) => keysOfParts(partsUsedBy([group])),
    screen: selectedOn("/pricing/modifiers", "groups"),
    jumpGroup: "Qualifier Groups",
  },

  formula: {
    ...CODED,
    label: "formula",
    schema: formulaSchema,
    list: "formulas",
    table: tables.formulas,
    wording: (formula, named) => [
      formula.name,
      joined("; ", formula.expression, ...describeSteps(named, formula)),
    ],
    hasAmounts: true,
    uses: (formula) => [
      ...keysOfNamed("pricingAttribute", ...attributesOfFormula(formula)),
      ...formula.steps.flatMap((step) =>
        step.type === "function" ? keyOf("function", step.function) : [],
      ),
    ],
    screen: selectedOn("/pricing/formulas"),
    jumpGroup: "Formulas",
  },

  priceList: {
    ...CODED,
    label: "price list",
    schema: priceListSchema,
    list: "priceLists",
    members: "lines",
    table: tables.priceLists,
    wording: (list, named) => [list.name, describePriceList(named, list)],
    moreRecords: ({ currency, secondary }) => [
      ["CURRENCY", currency],
      ...secondary.map((code): RecordKey => ["PRICE_LIST", code]),
    ],
    uses: (list, { pricing }) => [
      ...keysOfParts(partsUsedBy([list])),
      ...keysOfParts(pricing.lines.partsUsed(list.code)),
      ...keysOfNamed("priceList", ...list.secondary),
    ],
    afterDelete: (db, { code }) => removeLines(db, code),
    screen: selectedOn("/pricing/lists"),
    jumpGroup: "Price Lists",
  },

  modifierList: {
    ...CODED,
    label: "modifier list",
    schema: modifierListSchema,
    list: "modifierLists",
    members: "lines",
    table: tables.modifierLists,
    wording: (list, named) => [
      list.name,
      joined(
        ", ",
        list.currency ?? "Any currency",
        !list.active && "not active",
        describeEligibility(named, list),
      ),
    ],
    moreRecords: ({ currency }) => [["CURRENCY", currency]],
    uses: (list) => keysOfParts(partsUsedBy([list])),
    screen: selectedOn("/pricing/modifiers"),
    jumpGroup: "Modifier Lists",
  },

  modifier: {
    ...CODED,
    label: "modifier",
    schema: modifierSchema,
    list: "lines",
    owner: { kind: "modifierList", column: "owner" },
    table: tables.modifiers,
    wording: (modifier, named, owner) => [
      joined(" › ", findItem(named.items, "modifierList", owner)?.value.name, modifier.name),
      orDisabled(describeModifier(named, modifier), modifier),
    ],
    hasAmounts: true,
    uses: (modifier) => [
      ...keysOfParts(partsUsedBy([modifier])),
      keyOf("phase", String(modifier.phase)),
    ],
    partOf: (_, owner) => keyOf("modifierList", owner),
    sheet: modifierSheet,
    screen: ({ owner, code }) => hrefOf("/pricing/modifiers", { selected: owner, modifier: code }),
    jumpGroup: "Modifiers",
  },

  phase: {
    label: "phase",
    schema: phaseSchema,
    identity: ({ sequence }) => [String(sequence)],
    list: "phases",
    table: tables.phases,
    wording: ({ name, sequence, resolve }) => [
      name,
      `Phase ${sequence}, settled by ${resolve === "bestPrice" ? "best price" : "precedence"}`,
    ],
    uses: () => [],
    place: () => ({}),
    screen: selectedOn("/pricing/modifiers", "phases"),
  },
};
