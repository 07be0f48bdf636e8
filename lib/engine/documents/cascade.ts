import { readsOf, type CompiledAttribute } from "../defaulting/compile/compiled";
import type { Origin } from "../defaulting/result";
import type { Catalog, SlottedAttribute } from "../model/catalog";
import { PARENT, pathStart } from "../model/paths";
import { sameType, type Value } from "../model/values";
import type { Source } from "../sources";
import type { Part } from "./parts";
import type { Cascade } from "./request";

export interface ParentChange {
  attribute: SlottedAttribute;
  value: Value;
}

/** The changed values of a part's parents, by their path from the part: `PARENT.FOB`. */
export type ParentChanges = Map<string, ParentChange>;

/** The changes that the children of a part must hear of: its own, and those from above it. */
export function changesBelow(part: Part, row: Value[], above: ParentChanges): ParentChanges {
  const changes: ParentChanges = new Map();
  const { previous } = part.change;

  for (const attribute of part.compiled.entity.attributes) {
    const value = row[attribute.slot] ?? null;
    if (previous && value !== previous[attribute.slot]) {
      changes.set(`${PARENT}.${attribute.code}`, { attribute, value });
    }
  }

  above.forEach((change, path) => changes.set(`${PARENT}.${path}`, change));
  return changes;
}

/** The path that a value was copied from unchanged, if it was. */
function copiedFrom(origin: Origin): string | undefined {
  if (origin.kind === "cascaded") return origin.from;
  return origin.kind === "defaulted" && origin.source.type === "relatedRecord"
    ? origin.source.path
    : undefined;
}

/** The parent's attributes that this one stands for: those its rules copy, and its namesake. */
function counterparts({ attribute, rules }: CompiledAttribute, changes: ParentChanges): string[] {
  const copied = rules
    .flatMap((rule) => (rule.active ? rule.sources : []))
    .flatMap(({ source }) => (source.type === "relatedRecord" ? source.path : []));

  const namesake = attribute.defaultable ? [`${PARENT}.${attribute.code}`] : [];

  return [...copied, ...namesake].filter((path) => {
    const change = changes.get(path);
    return change && sameType(change.attribute, attribute);
  });
}

function sourceReads(catalog: Catalog, source: Source): string[] {
  if (source.type === "function") return catalog.functions.get(source.function)?.reads ?? [];
  if (source.type === "lookupTable") return catalog.lookupTables.get(source.table)?.keys ?? [];
  return source.type === "relatedRecord" ? [source.path] : [];
}

/** Whether a value was worked out from a changed one, or was empty and might now be found. */
function isStale(
  catalog: Catalog,
  compiled: CompiledAttribute,
  origin: Origin,
  changes: ParentChanges,
): boolean {
  if (origin.kind === "empty")
    return readsOf(compiled).some((path) => changes.has(pathStart(path)));
  if (origin.kind !== "defaulted") return false;

  const { precedence, condition } = origin.rule;
  const tests = compiled.rules
    .filter(({ rule }) => rule.precedence === precedence && rule.condition === condition)
    .flatMap((rule) => rule.condition.groups.flat());

  const reads = [
    ...sourceReads(catalog, origin.source),
    ...tests.map(({ test }) => test.attribute),
  ];

  return [...changes.keys()].some((changed) =>
    reads.some((read) => read === changed || read.startsWith(`${changed}.`)),
  );
}

/**
 * Adds to a part's change what its parents' changes mean for it, so that its own dependencies
 * fire as for any change. Returns the origin of each value handed down.
 */
export function cascadeInto(
  catalog: Catalog,
  part: Part,
  changes: ParentChanges,
  cascade: Cascade,
): Map<SlottedAttribute, Origin> {
  const handedDown = new Map<SlottedAttribute, Origin>();
  const { given, pinned, redefault, previous } = part.change;
  if (!previous || cascade === "none" || changes.size === 0) return handedDown;

  for (const compiled of part.compiled.order) {
    const { attribute } = compiled;
    if (
      given[attribute.slot] !== undefined ||
      pinned.includes(attribute) ||
      redefault.includes(attribute)
    )
      continue;

    const origin = part.previousOrigins.get(attribute) ?? { kind: "kept" };
    const candidates = [
      copiedFrom(origin),
      ...(cascade === "all" ? counterparts(compiled, changes) : []),
    ];
    const from = candidates.find((path) => path !== undefined && changes.has(path));
    const value = from === undefined ? undefined : changes.get(from)?.value;

    if (from !== undefined && value !== undefined && value !== null) {
      given[attribute.slot] = value;
      handedDown.set(attribute, { kind: "cascaded", from });
    } else if (value === null || isStale(catalog, compiled, origin, changes)) {
      // An emptied parent has nothing to hand down, so the part's next source gets its turn.
      redefault.push(attribute);
    }
  }

  return handedDown;
}
