import { refuse } from "../core/result";
import { isSameJson } from "../core/same-json";
import { itemKey, type Item, type ItemChanges, type ItemKind } from "./items";
import { wholeOf } from "./members";

const PROTECTION: Partial<Record<ItemKind, { mayChange: string[]; text: string }>> = {
  object: {
    mayChange: ["name"],
    text: "A seeded object can only be renamed, or given more fields.",
  },
  field: { mayChange: ["name"], text: "A seeded field can only be renamed." },
  entity: {
    mayChange: ["name", "databaseObject"],
    text: "A seeded entity can only be renamed, or given more attributes.",
  },
  attribute: {
    mayChange: ["name", "sequence", "inConditions", "keepPrevious", "default", "column", "section"],
    text: "A seeded attribute keeps its type, its length and whether it takes rules, and cannot be deleted.",
  },
  documentType: { mayChange: [], text: "A seeded document type stays as it is." },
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

/** Why these changes may not touch a seeded item as they do, if they may not. */
export function seededObjection(
  before: Item | undefined,
  changes: ItemChanges,
): string | undefined {
  const protection = before && PROTECTION[before.kind];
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
