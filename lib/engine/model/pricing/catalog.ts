import { byCode } from "../catalog";
import type { Typed } from "../values";
import type { Pricing } from ".";
import type { PricingAttribute, PricingContext, ValueSet } from "./contexts";

/** A pricing attribute under its `CONTEXT.CODE`, typed as its value set makes it. */
export interface CatalogAttribute extends Typed {
  code: string;
  /** "Customer › Class" */
  name: string;
  definition: PricingAttribute;
  context: PricingContext;
  valueSet?: ValueSet;
}

export type AttributeCatalog = Map<string, CatalogAttribute>;

export function buildAttributeCatalog(
  pricing: Pick<Pricing, "contexts" | "valueSets">,
): AttributeCatalog {
  const valueSets = byCode(pricing.valueSets);

  const attributes = pricing.contexts.flatMap((context) =>
    context.attributes.map((definition): CatalogAttribute => {
      const valueSet = valueSets.get(definition.valueSet ?? "");

      return {
        code: `${context.code}.${definition.code}`,
        name: `${context.name} › ${definition.name}`,
        ...(valueSet?.object
          ? { type: "reference", object: valueSet.object }
          : { type: definition.type }),
        definition,
        context,
        valueSet,
      };
    }),
  );

  return byCode(attributes);
}

/** Why a value is outside an attribute's list or range, if it is. Records are data, and not checked. */
export function outsideValueSet(
  { name, valueSet }: CatalogAttribute,
  value: unknown,
): string | undefined {
  const { values = [], min, max } = valueSet ?? {};

  if (values.length > 0 && !values.some((each) => each === value))
    return `${name} is one of ${values.join(", ")}.`;
  if (min !== undefined && Number(value) < min) return `${name} is at least ${min}.`;
  if (max !== undefined && Number(value) > max) return `${name} is at most ${max}.`;
  return undefined;
}
