import { attributesOfFormula, partsUsedBy, type PartsUsed } from "@/lib/engine/pricing/usage";
import { keyOf, type PricingItem } from "../items";
import type { LoadedSetup } from "../load-draft";
import { keysOfNamed } from "./dictionary-uses";

function keysOfParts({ attributes, qualifierGroups, formulas }: PartsUsed): string[] {
  return [
    ...attributes.map((code) => keyOf("pricingAttribute", code)),
    ...qualifierGroups.map((code) => keyOf("qualifierGroup", code)),
    ...formulas.map((code) => keyOf("formula", code)),
  ];
}

/** The keys of the items that a pricing item names, other than through the sources of mapping rules. */
export function keysUsedByPricingItem(
  { kind, owner = "", value }: PricingItem,
  { pricing }: LoadedSetup,
): string[] {
  switch (kind) {
    case "transactionEntity":
      return [
        ...keysOfNamed("function", value.customFunction),
        ...value.requestTypes.flatMap((type) =>
          keysOfNamed("entity", type.headerEntity, type.lineEntity),
        ),
      ];

    case "valueSet":
      return keysOfNamed("object", value.object);
    case "pricingAttribute":
      return [keyOf("context", owner), keyOf("valueSet", value.valueSet ?? "")];
    case "link":
      return [
        keyOf("transactionEntity", value.transactionEntity),
        keyOf("pricingAttribute", value.attribute),
        ...keysOfNamed("function", value.function),
      ];
    case "formula":
      return [
        ...attributesOfFormula(value).map((code) => keyOf("pricingAttribute", code)),
        ...value.steps.flatMap((step) =>
          step.type === "function" ? keysOfNamed("function", step.function) : [],
        ),
      ];
    case "priceList":
      return [
        ...keysOfParts(partsUsedBy([value])),
        ...keysOfParts(pricing.lines.partsUsed(value.code)),
        ...value.secondary.map((code) => keyOf("priceList", code)),
      ];
    case "modifier":
      return [...keysOfParts(partsUsedBy([value])), keyOf("phase", String(value.phase))];
    case "modifierList":
    case "qualifierGroup":
      return keysOfParts(partsUsedBy([value]));
    default:
      return [];
  }
}
