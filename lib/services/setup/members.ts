import { ALWAYS } from "@/lib/engine/model/conditions";
import { keyOf, type Item, type Items } from "./items";

/** The key of the item that this one is added and deleted with. */
export function wholeOf({ kind, owner = "", value }: Item): string | undefined {
  switch (kind) {
    case "modifier":
      return keyOf("modifierList", owner);
    case "field":
      return keyOf("object", owner);
    case "attribute":
      return keyOf("entity", owner);
    case "condition":
      return value.code === ALWAYS ? keyOf("entity", value.entity) : undefined;
    default:
      return undefined;
  }
}

export function membersOf(items: Items, key: string): string[] {
  return [...items].flatMap(([member, item]) => (wholeOf(item) === key ? member : []));
}
