import { valueAtPath } from "@/lib/engine/model/problems";
import type { Setup } from "@/lib/engine/model/setup";
import type { Item } from "./items";
import { kindOf, type RegisteredKind } from "./kinds";
import type { Row } from "./kinds/kind";

/** In a setup, or in the file that it was read from. */
export function listAt(setup: unknown, path: string): Row[] {
  return (valueAtPath(setup, path) ?? []) as Row[];
}

/** The list of a setup that holds the items of a kind, or holds their owners: `pricing.contexts`. */
export function listHolding({ section, list, owner }: RegisteredKind): string {
  if (owner) return listHolding(kindOf(owner));
  return section === "defaulting" ? list : `${section}.${list}`;
}

function listOfItem(setup: Setup, item: Item): string {
  const kind = kindOf(item);
  const list = listHolding(kind);

  return kind.owner
    ? `${list}[${listAt(setup, list).findIndex(({ code }) => code === item.owner)}].${kind.list}`
    : list;
}

/** Where an item stands in a setup, as a problem's path has it: `rules[3]`. */
export function pathOfItem(setup: Setup, item: Item): string {
  const path = listOfItem(setup, item);
  const code = "code" in item.value ? item.value.code : undefined;
  const list = listAt(setup, path);

  // An item with members is put together anew, and so is found by its code.
  const index = list.lastIndexOf(item.value);
  return `${path}[${index >= 0 ? index : list.findLastIndex((each) => each.code === code)}]`;
}
