import type { CatalogAttribute } from "@/lib/engine/model/pricing/catalog";
import type { PricingChoices } from "@/lib/services/setup/current-choices";
import type { ClientWords } from "../../shared/catalog/catalog-context";
import type { Option } from "../../ui/option-list";

export type AttributeFilter = (
  attribute: CatalogAttribute,
  link: PricingChoices["links"][number],
) => boolean;

export const CONTEXT_TYPE_NAMES = {
  qualifier: "Qualifier Context",
  pricing: "Pricing Context",
  product: "Product Context",
};

/** The attributes that setup may use: linked to the current transaction entity, and not hidden. */
export function attributeOptions(
  { pricing, pricingAttributes }: ClientWords,
  suits: AttributeFilter,
): Option[] {
  return pricing.links
    .flatMap((link) => {
      const attribute = pricingAttributes.get(link.attribute);
      return attribute?.context.enabled && link.lovEnabled && suits(attribute, link)
        ? attribute
        : [];
    })
    .map(({ code, name, context }) => ({
      value: code,
      label: name,
      group: CONTEXT_TYPE_NAMES[context.type],
    }))
    .sort((a, b) => b.group.localeCompare(a.group) || a.label.localeCompare(b.label));
}
