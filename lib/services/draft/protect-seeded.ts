import { isDeepStrictEqual } from "node:util";
import { refuse } from "../core/result";
import type { Item, ItemKind } from "./items";

const PROTECTION: Partial<Record<ItemKind, { mayChange: string[]; text: string }>> = {
  rule: {
    mayChange: ["enabled", "precedence"],
    text: "A seeded rule can only be disabled or re-ranked. Copy it, and change the copy.",
  },
  condition: {
    mayChange: ["enabled"],
    text: "A seeded condition can only be disabled. Copy it, and change the copy.",
  },
  dependency: {
    mayChange: ["enabled"],
    text: "A seeded dependency can only be switched on or off.",
  },
  function: {
    mayChange: [],
    text: "A seeded function stays as it is. Copy it, and change the copy.",
  },
  profile: {
    mayChange: ["values"],
    text: "Only the values of a seeded profile option can change.",
  },
};

/** The fields that have a value, as they would be stored. */
function fieldsOf(item: Item, without: string[] = []): unknown {
  const kept = Object.entries(item.value).filter(([name]) => !without.includes(name));
  return JSON.parse(JSON.stringify(Object.fromEntries(kept)));
}

export function isSameItem(a: Item | undefined, b: Item | undefined): boolean {
  return a && b ? isDeepStrictEqual(fieldsOf(a), fieldsOf(b)) : a === b;
}

/** Every write to the draft passes here, so no screen or action can get around it. */
export function protectSeeded(before: Item | undefined, after: Item | undefined): void {
  const protection = before && PROTECTION[before.kind];
  if (!protection || !("seeded" in before.value) || !before.value.seeded) return;

  const { mayChange, text } = protection;
  if (after && isDeepStrictEqual(fieldsOf(before, mayChange), fieldsOf(after, mayChange))) return;

  refuse("SEEDED", "", text);
}
