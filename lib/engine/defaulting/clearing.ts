import type { SlottedAttribute } from "../model/catalog";
import type { Row } from "../model/frame";
import { bySequence } from "./compile/order";
import type { CompiledEntity } from "./compile/compiled";
import type { RecordChange } from "./request";

/**
 * The attributes that an update clears, each with the shortest chain of triggers that led to it.
 * `row` is the record with the new values in place and nothing cleared yet.
 */
export function clearedByChange(
  { entity, dependencies }: CompiledEntity,
  { given, previous, pinned, redefault }: RecordChange,
  row: Row,
): Map<SlottedAttribute, string[]> {
  const cleared = new Map<SlottedAttribute, string[]>();
  const isHeld = (attribute: SlottedAttribute): boolean =>
    given[attribute.slot] !== undefined || pinned.includes(attribute);

  const changed = entity.attributes.filter(({ slot }) => row[slot] !== previous?.[slot]);
  const reset = redefault.filter((attribute) => !isHeld(attribute));
  reset.forEach((attribute) => cleared.set(attribute, []));

  const queue = [...changed, ...reset].sort(bySequence);

  for (const trigger of queue) {
    const chain = [...(cleared.get(trigger) ?? []), trigger.code];

    for (const { dependent, when } of dependencies.get(trigger.code) ?? []) {
      if (isHeld(dependent) || cleared.has(dependent)) continue;
      if (when && row[when.slot] === null) continue;

      cleared.set(dependent, chain);
      queue.push(dependent);
    }
  }

  return cleared;
}
