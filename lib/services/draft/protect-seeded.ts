import { refuse } from "../core/result";
import { isSameJson } from "../core/same-json";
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

function fieldsOf(item: Item, without: string[]): unknown {
  return Object.fromEntries(Object.entries(item.value).filter(([name]) => !without.includes(name)));
}

/** Every write to the draft passes here, so no screen or action can get around it. */
export function protectSeeded(before: Item | undefined, after: Item | undefined): void {
  const protection = before && PROTECTION[before.kind];
  if (!protection || !("seeded" in before.value) || !before.value.seeded) return;

  const { mayChange, text } = protection;
  if (after && isSameJson(fieldsOf(before, mayChange), fieldsOf(after, mayChange))) return;

  refuse("SEEDED", "", text);
}
