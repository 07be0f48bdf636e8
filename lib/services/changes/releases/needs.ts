import { reachable } from "@/lib/engine/model/collections";
import { ALWAYS } from "@/lib/engine/model/conditions";
import type { Difference } from "../../setup/differences";
import { keyOf, type Item } from "../../setup/items";
import { itemKey, keysUsedBy, kindOf, wholeOf } from "../../setup/kinds";
import type { LoadedSetup } from "../../setup/load-draft";
import { usersOf } from "../../setup/uses";

/** Whether another change only makes sense together with this item. */
function goesWith(item: Item, isNew: boolean, { live, draft }: Difference): boolean {
  if (item.kind === "rule") {
    const { entity, attribute, precedence, enabled } = item.value;

    // The rule that it replaces holds its precedence until that change is live too.
    if (live?.kind === "rule")
      return (
        enabled &&
        live.value.enabled &&
        live.value.entity === entity &&
        live.value.attribute === attribute &&
        live.value.precedence === precedence
      );

    return (
      !live &&
      draft?.kind === "dependency" &&
      draft.value.entity === entity &&
      draft.value.dependent === attribute
    );
  }

  // A new pricing attribute has no value without its links.
  return (
    isNew &&
    draft?.kind === "link" &&
    keyOf("pricingAttribute", draft.value.attribute) === itemKey(item)
  );
}

/** The keys of all that has to go live with some items, directly or through others. */
export function keysNeededBy(
  keys: string[],
  draft: LoadedSetup,
  live: LoadedSetup,
  all: Difference[],
): Set<string> {
  const changed = new Set(all.map(({ key }) => key));
  const isNew = (key: string): boolean => !live.items.has(key);

  function needsOf(key: string): string[] {
    const item = draft.items.get(key);

    // What is deleted needs its users and members gone, or changed.
    if (!item)
      return [
        ...usersOf(live, key)
          .map(itemKey)
          .filter((user) => changed.has(user)),
        ...all.flatMap((each) => (wholeOf(each.item) === key ? each.key : [])),
      ];

    const mayHaveMates = changed.has(key) && ["rule", "pricingAttribute"].includes(item.kind);

    return [
      ...keysUsedBy(item, draft),
      ...[wholeOf(item) ?? []].flat().filter(isNew),
      ...(item.kind === "entity" ? [keyOf("condition", item.value.code, ALWAYS)] : []),
      ...(mayHaveMates
        ? all.flatMap((each) => (goesWith(item, isNew(key), each) ? each.key : []))
        : []),
    ];
  }

  // A part of the dictionary has to go along only if it is new.
  const isThere = (key: string): boolean => {
    const item = live.items.get(key);
    return item !== undefined && draft.items.has(key) && kindOf(item).area === "dictionary";
  };

  const needed = reachable("", (key) => (key === "" ? keys : needsOf(key)));
  return new Set([...needed.keys()].filter((key) => !isThere(key)));
}
