import { attributesOfFormula, partsUsedBy } from "@/lib/engine/pricing/usage";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import { currentChoices } from "./current-choices";
import type { Item } from "./items";
import { loadDraft } from "./load-draft";

export function attributesNamedBy(item: Item | undefined): string[] {
  switch (item?.kind) {
    case "formula":
      return attributesOfFormula(item.value);
    case "priceList":
    case "modifierList":
    case "modifier":
    case "qualifierGroup":
      return partsUsedBy([item.value]).attributes;
    default:
      return [];
  }
}

/** Refuses a new use of an attribute whose mapping is switched off, as it could never match. */
export function requireMappable(caller: Caller, after: string[], before: string[]): void {
  const added = after.filter((code) => !before.includes(code));
  if (added.length === 0) return;

  const draft = loadDraft(caller);
  const link = currentChoices(caller, draft).links.find(
    ({ attribute, method, mappingEnabled }) =>
      added.includes(attribute) && method === "mapping" && !mappingEnabled,
  );
  if (!link) return;

  const name = draft.pricing.book.attributes.get(link.attribute)?.name;
  refuse(
    "NOT_MAPPED",
    "",
    `${name} would never get a value: Attribute Mapping Enabled is off. Switch it on under Attribute Linking.`,
  );
}
