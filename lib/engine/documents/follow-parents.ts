import { clearedByChange } from "../defaulting/clearing";
import {
  startRecord,
  type DefaultedRecord,
  type RecordOptions,
} from "../defaulting/default-record";
import { searchesOf } from "../defaulting/search";
import type { Catalog, SlottedAttribute } from "../model/catalog";
import type { Value } from "../model/values";
import { follows, type Reached } from "./cascade";
import type { Part } from "./parts";
import { readsByAttribute, type AttributeReads } from "./reads";
import type { Cascade } from "./request";

/**
 * Updates a part that a change to its parents has reached, so that it comes out as a new one would.
 * It goes one attribute at a time, as only a value that does change is a trigger. Otherwise a
 * header edit that leaves the line type as it is would still clear an entered warehouse.
 */
export function followParents(
  catalog: Catalog,
  part: Part,
  { reached, cascade }: { reached: Reached; cascade: Cascade },
  options: RecordOptions,
): DefaultedRecord {
  const { compiled, change } = part;
  const order = readsByAttribute(compiled);
  const search = searchesOf(compiled, catalog);

  const record = startRecord(catalog, compiled.entity, change, options);
  const { row, origins } = record;

  const handedDown = [...reached].filter(([, { value }]) => value !== undefined);
  const held = { ...change, pinned: [...change.pinned, ...handedDown.map(([each]) => each)] };

  /** The part with its triggers' new values in place and nothing cleared, as dependencies see it. */
  const edited = row.slice();
  const cleared = clearedByChange(compiled, held, edited);
  const due = new Set(cleared.keys());
  /** What is cleared for the parents' sake, and not only for an edit to the part itself. */
  const followed = new Set<SlottedAttribute>();

  const isFree = (attribute: SlottedAttribute): boolean =>
    follows(part, attribute, cascade) && !held.pinned.includes(attribute);

  function reach(attribute: SlottedAttribute, chain: string[]): void {
    followed.add(attribute);
    if (cleared.has(attribute)) return;

    cleared.set(attribute, chain);
    due.add(attribute);
  }

  function passOn(trigger: SlottedAttribute, before: Value, chain: string[]): void {
    edited[trigger.slot] = row[trigger.slot] ?? null;

    const fired = { ...held, previous: edited.with(trigger.slot, before), redefault: [] };
    for (const [dependent, rest] of clearedByChange(compiled, fired, edited))
      reach(dependent, [...chain, ...rest]);

    // Rules that read the trigger read the parent through it, with or without a dependency.
    for (const { compiled: reader, earlier } of order) {
      const { attribute } = reader;
      if (!earlier.includes(trigger) || !(cleared.has(attribute) || isFree(attribute))) continue;

      reach(attribute, [...chain, trigger.code]);
      due.add(attribute);
    }
  }

  function defaultAgain({ compiled: { attribute }, later }: AttributeReads): void {
    const { slot, code } = attribute;
    const isAsNew = followed.has(attribute);

    // In a circle, what is yet to be defaulted reads as empty.
    const unseen = later.filter((each) => due.has(each) || (isAsNew && isFree(each)));
    const values = row.slice();
    for (const each of [attribute, ...unseen]) row[each.slot] = null;

    origins[slot] = undefined;
    record.messages = record.messages.filter((message) => message.attribute !== code);

    // A new part has no old value to keep.
    record.previous = isAsNew && isFree(attribute) ? undefined : change.previous;
    search(record, (values as unknown[]).with(slot, undefined));

    for (const each of unseen) row[each.slot] = values[each.slot] ?? null;
  }

  for (const [attribute, { from, value }] of reached) {
    if (value === undefined) reach(attribute, [from]);
  }

  for (const [attribute, { from, value = null }] of handedDown) {
    const before = row[attribute.slot] ?? null;
    row[attribute.slot] = value;
    origins[attribute.slot] = { kind: "cascaded", from };

    if (value !== before) passOn(attribute, before, [from]);
  }

  const nextDue = (): AttributeReads | undefined =>
    order.find(({ compiled: { attribute } }) => due.has(attribute));

  for (let next = nextDue(); next; next = nextDue()) {
    const { attribute } = next.compiled;
    const before = row[attribute.slot] ?? null;

    due.delete(attribute);
    defaultAgain(next);

    if (followed.has(attribute) && row[attribute.slot] !== before)
      passOn(attribute, before, cleared.get(attribute) ?? []);
  }

  for (const [attribute, { from }] of handedDown) cleared.set(attribute, [from]);
  return Object.assign(record, { cleared, previous: change.previous });
}
