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
  transactionEntity: {
    mayChange: ["sourceSystems", "requestTypes", "customFunction"],
    text: "A seeded transaction entity keeps its name, and cannot be deleted.",
  },
  valueSet: {
    mayChange: [],
    text: "A seeded value set stays as it is. Copy it, and change the copy.",
  },
  context: {
    mayChange: ["enabled"],
    text: "A seeded context can only be disabled, or given more attributes.",
  },
  pricingAttribute: {
    mayChange: ["precedence", "required"],
    text: "Of a seeded attribute only Precedence and Required can change.",
  },
  link: {
    mayChange: [
      "level",
      "method",
      "lovEnabled",
      "mappingEnabled",
      "useInLimits",
      "function",
      "rules",
    ],
    text: "A seeded link cannot be removed. Switch off LOV Enabled to hide its attribute.",
  },
};

function fieldsOf(item: Item, without: string[]): object {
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
