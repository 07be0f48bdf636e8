import { attributesOfFormula, partsUsedBy, type PartsUsed } from "@/lib/engine/pricing/usage";
import { keyOf, type PricingItem } from "../../draft/items";
import type { LoadedSetup } from "../../draft/load-draft";

export function keysOfParts({ attributes, qualifierGroups, formulas }: PartsUsed): string[] {
  return [
    ...attributes.map((code) => keyOf("pricingAttribute", code)),
    ...qualifierGroups.map((code) => keyOf("qualifierGroup", code)),
    ...formulas.map((code) => keyOf("formula", code)),
  ];
}

const functionKeys = (code: string | undefined): string[] =>
  code === undefined ? [] : [keyOf("function", code)];

/** The keys of the items that a pricing item names, other than through the sources of mapping rules. */
export function keysUsedByPricingItem(
  { kind, owner = "", value }: PricingItem,
  { pricing }: LoadedSetup,
): string[] {
  switch (kind) {
    case "transactionEntity":
      return functionKeys(value.customFunction);
    case "pricingAttribute":
      return [keyOf("context", owner), keyOf("valueSet", value.valueSet ?? "")];
    case "link":
      return [
        keyOf("transactionEntity", value.transactionEntity),
        keyOf("pricingAttribute", value.attribute),
        ...functionKeys(value.function),
      ];
    case "formula":
      return [
        ...attributesOfFormula(value).map((code) => keyOf("pricingAttribute", code)),
        ...value.steps.flatMap((step) =>
          step.type === "function" ? functionKeys(step.function) : [],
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
