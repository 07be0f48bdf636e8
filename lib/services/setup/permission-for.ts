import type { Permission } from "../core/actor";
import { isSameJson } from "../core/same-json";
import type { Item } from "./items";
import { kindOf } from "./kinds";
import type { RealChange } from "./write-changes";

type Edit = Pick<RealChange, "item" | "before" | "after">;

/** What of an attribute belongs to its defaulting, and so is an analyst's to change. */
function isForAnalysts({ item, before, after }: Edit): boolean {
  const rest = (each: Item | undefined): object | undefined =>
    each && { ...each.value, sequence: 0, inConditions: true };
  return (
    kindOf(item).area !== "dictionary" ||
    (item.kind === "attribute" && isSameJson(rest(before), rest(after)))
  );
}

/** For changes of any kind at once: those to the dictionary take an admin. */
export function permissionFor(changes: Edit[]): Permission {
  return changes.every(isForAnalysts) ? "edit" : "administer";
}
