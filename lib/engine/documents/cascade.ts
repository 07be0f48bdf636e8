import type { CompiledAttribute } from "../defaulting/compile/compiled";
import type { SlottedAttribute } from "../model/catalog";
import { PARENT } from "../model/paths";
import { sameType, type Value } from "../model/values";
import { isFromRules } from "./origins";
import type { Part } from "./parts";
import { CURRENCY_CHECK_READS } from "./price-list-currency";
import { readsByAttribute } from "./reads";
import type { Cascade } from "./request";

interface ParentChange {
  attribute: SlottedAttribute;
  value: Value;
  /** The request set it, and no rule did. */
  isGiven: boolean;
}

/** The changed values of a part's parents, by their path from the part: `PARENT.FOB`. */
export type ParentChanges = Map<string, ParentChange>;

/** How a parent's change reaches one attribute. Without a `value`, it is defaulted again. */
export interface Reach {
  from: string;
  value?: Value;
}

export type Reached = Map<SlottedAttribute, Reach>;

/** The changes that the children of a part must hear of: its own, and those from above it. */
export function changesBelow(part: Part, row: Value[], above: ParentChanges): ParentChanges {
  const changes: ParentChanges = new Map();
  const { previous, given } = part.change;

  for (const attribute of part.compiled.entity.attributes) {
    const value = row[attribute.slot] ?? null;
    if (!previous || value === previous[attribute.slot]) continue;

    const isGiven = given[attribute.slot] !== undefined;
    changes.set(`${PARENT}.${attribute.code}`, { attribute, value, isGiven });
  }

  above.forEach((change, path) => changes.set(`${PARENT}.${path}`, change));
  return changes;
}

/** Whether a change to the parents may move this attribute. */
export function follows(part: Part, attribute: SlottedAttribute, cascade: Cascade): boolean {
  const { given, pinned } = part.change;
  if (given[attribute.slot] !== undefined || pinned.includes(attribute)) return false;

  return cascade === "all" || isFromRules(part.previousOrigins.get(attribute));
}

/** The parent's attributes that it follows: those its rules copy, and any with the same code. */
function counterparts({ attribute, rules }: CompiledAttribute): string[] {
  const copied = rules
    .flatMap((rule) => (rule.active ? rule.sources : []))
    .flatMap(({ source }) => (source.type === "relatedRecord" ? source.path : []));

  return attribute.defaultable ? [...copied, `${PARENT}.${attribute.code}`] : copied;
}

/** What the changes to a part's parents reach directly. */
export function reachedBy(changes: ParentChanges, part: Part, cascade: Cascade): Reached {
  const reached: Reached = new Map();
  if (!part.change.previous || cascade === "none" || changes.size === 0) return reached;

  for (const { compiled, above } of readsByAttribute(part.compiled)) {
    const { attribute } = compiled;
    if (!follows(part, attribute, cascade) || part.change.redefault.includes(attribute)) continue;

    const origin = part.previousOrigins.get(attribute);

    // A price list that was cleared for its currency may be good now.
    const mayBeCleared = attribute.code === "PRICE_LIST" && origin?.kind === "empty";
    const reads = mayBeCleared ? [...above, ...CURRENCY_CHECK_READS] : above;

    const read = reads.find((path) => changes.has(path));
    if (read) reached.set(attribute, { from: read });

    const handedFrom = origin?.kind === "cascaded" ? [origin.from] : [];

    for (const from of cascade === "all" ? counterparts(compiled) : handedFrom) {
      const change = changes.get(from);
      if (!change || !sameType(change.attribute, attribute)) continue;

      // The value is copied only if the part's rules do not read it, or it was set for all lines.
      const isHandedDown = !reads.includes(from) || (cascade === "all" && change.isGiven);
      if (isHandedDown) reached.set(attribute, { from, value: change.value ?? undefined });
      break;
    }
  }

  return reached;
}
