import { ALWAYS } from "@/lib/engine/model/conditions";
import { defineQuery } from "../core/service";
import { describeItem, type Place } from "./describe-item";
import { isPromisingItem } from "./items";
import { loadDraft } from "./load-draft";
import { withNames } from "./named-setup";

export interface NamedPlace {
  title: string;
  place: Place;
}

/** Everything in the draft that can be jumped to by name. An attribute leads to its rules. */
export const listPlaces = defineQuery((caller): NamedPlace[] => {
  const named = withNames(caller, loadDraft(caller));

  return [...named.items.values()].flatMap((item) => {
    if (
      [
        "application",
        "documentType",
        "field",
        "rule",
        "dependency",
        "pricingAttribute",
        "phase",
      ].includes(item.kind) ||
      isPromisingItem(item)
    )
      return [];
    if (item.kind === "attribute" && !item.value.defaultable) return [];
    if (item.kind === "condition" && item.value.code === ALWAYS) return [];

    const { title, place } = describeItem(named, item);
    return { title, place: item.kind === "attribute" ? { ...place, kind: "rule" } : place };
  });
});
