import { hrefOf } from "@/lib/href";
import type { Place } from "@/lib/services/setup/kinds/kind";

/** The screen on which an item of the setup is edited, with that item selected. */
export function placeHref({ kind, entity, attribute, owner, code }: Place): string {
  switch (kind) {
    case "attribute":
      return hrefOf("/attributes", { entity, attribute });
    case "rule":
      return hrefOf("/rules", { entity, attribute, selected: code });
    case "dependency":
      return hrefOf("/dependencies", { entity, attribute });
    case "condition":
      return hrefOf("/conditions", { entity, selected: code });
    case "function":
      return hrefOf("/functions", { selected: code });
    case "lookupTable":
      return hrefOf("/lookups", { selected: code });
    case "object":
    case "field":
      return hrefOf("/data", { view: "objects", selected: owner ?? code });
    case "application":
    case "documentType":
    case "entity":
      return hrefOf("/data", { view: "entities", selected: code });
    case "profile":
      return hrefOf("/profiles", { selected: code });
    case "transactionEntity":
      return hrefOf("/pricing/entities", { selected: code });
    case "context":
    case "pricingAttribute":
      return hrefOf("/pricing/contexts", { selected: owner ?? code });
    case "valueSet":
      return hrefOf("/pricing/contexts", { view: "valueSets", selected: code });
    case "link":
      return hrefOf("/pricing/links", { pte: owner, selected: code });
    case "priceList":
      return hrefOf("/pricing/lists", { selected: code });
    case "modifierList":
      return hrefOf("/pricing/modifiers", { selected: code });
    case "modifier":
      return hrefOf("/pricing/modifiers", { selected: owner, modifier: code });
    case "qualifierGroup":
      return hrefOf("/pricing/modifiers", { view: "groups", selected: code });
    case "phase":
      return hrefOf("/pricing/modifiers", { view: "phases" });
    case "formula":
      return hrefOf("/pricing/formulas", { selected: code });
    default:
      return hrefOf("/availability/setup", { view: kind, selected: code });
  }
}
