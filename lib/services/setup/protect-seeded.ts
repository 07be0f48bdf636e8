import { refuse } from "../core/result";
import { isSameJson } from "../core/same-json";
import type { Item, ItemChanges } from "./items";
import { itemKey, kindOf, wholeOf } from "./kinds";

function fieldsOf(item: Item, without: string[]): object {
  return Object.fromEntries(Object.entries(item.value).filter(([name]) => !without.includes(name)));
}

/** Why these changes may not touch a seeded item as they do, if they may not. */
export function seededObjection(
  before: Item | undefined,
  changes: ItemChanges,
): string | undefined {
  const protection = before && kindOf(before).protection;
  if (!protection || !("seeded" in before.value) || !before.value.seeded) return undefined;

  const { mayChange, text } = protection;
  const after = changes.get(itemKey(before));
  if (after)
    return isSameJson(fieldsOf(before, mayChange), fieldsOf(after, mayChange)) ? undefined : text;

  // Always goes with its entity.
  const whole = wholeOf(before) ?? "";
  return changes.has(whole) && !changes.get(whole) ? undefined : text;
}

/** Every form's write passes here, so no screen or action can get around it. */
export function protectSeeded(before: Item | undefined, changes: ItemChanges): void {
  const objection = seededObjection(before, changes);
  if (objection) refuse("SEEDED", "", objection);
}
