import { valueAtPath } from "@/lib/engine/model/problems";
import type { Setup } from "@/lib/engine/model/setup";
import { isPricingItem, isPromisingItem, PROMISING_KINDS, type Item, type ItemKind } from "./items";

type Listed = Record<string, unknown>[];

/** The kinds that are members of another, with the list of their owners and their list in it. */
const MEMBER_LISTS: Partial<Record<ItemKind, [owners: string, members: string]>> = {
  field: ["objects", "fields"],
  attribute: ["entities", "attributes"],
  pricingAttribute: ["pricing.contexts", "attributes"],
  modifier: ["pricing.modifierLists", "lines"],
};

/** In a setup, or in the file that it was read from. */
export function listAt(setup: unknown, path: string): Listed {
  return (valueAtPath(setup, path) ?? []) as Listed;
}

/** The list of a setup that holds an item, or holds its owner: `pricing.contexts`. */
export function listHolding(item: Item): string {
  if (isPromisingItem(item)) return `promising.${PROMISING_KINDS[item.kind]}`;

  const plural = `${item.kind}s`.replace(/ys$/, "ies");
  return MEMBER_LISTS[item.kind]?.[0] ?? (isPricingItem(item) ? `pricing.${plural}` : plural);
}

function listOfKind(setup: Setup, item: Item): string {
  const list = listHolding(item);
  const members = MEMBER_LISTS[item.kind]?.[1];

  return members
    ? `${list}[${listAt(setup, list).findIndex(({ code }) => code === item.owner)}].${members}`
    : list;
}

/** Where an item stands in a setup, as a problem's path has it: `rules[3]`. */
export function pathOfItem(setup: Setup, item: Item): string {
  const path = listOfKind(setup, item);
  const code = "code" in item.value ? item.value.code : undefined;
  const list = listAt(setup, path);

  // An item with members is put together anew, and so is found by its code.
  const index = list.lastIndexOf(item.value as Listed[number]);
  return `${path}[${index >= 0 ? index : list.findLastIndex((each) => each.code === code)}]`;
}
