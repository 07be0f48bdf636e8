import { ALWAYS } from "@/lib/engine/model/conditions";
import { defineQuery } from "../core/service";
import { describeItem, kindOf, placeHref } from "./kinds";
import { loadDraft } from "./load-draft";
import { withNames } from "./named-setup";

export interface NamedPlace {
  title: string;
  group: string;
  /** The key or code that it can also be found by. */
  key?: string;
  href: string;
}

/** Everything in the draft that can be jumped to by name. An attribute leads to its rules. */
export const listPlaces = defineQuery((caller): NamedPlace[] => {
  const named = withNames(caller, loadDraft(caller));

  return [...named.items.values()].flatMap((item) => {
    const group = kindOf(item).jumpGroup;

    if (!group || (item.kind === "attribute" && !item.value.defaultable)) return [];
    if (item.kind === "condition" && item.value.code === ALWAYS) return [];

    const { title, place, href } = describeItem(named, item);
    return {
      title,
      group,
      key: kindOf(item).identity(item.value).at(-1),
      href: item.kind === "attribute" ? placeHref({ ...place, kind: "rule" }) : href,
    };
  });
});
