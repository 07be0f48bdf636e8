import { reachable } from "../../model/collections";
import type { Attribute } from "../../model/dictionary";
import { readsOf, type CompiledAttribute } from "./compiled";

// Letter by letter, and not as the screens sort: Note 10 is defaulted before Note 2.
const alphabet = new Intl.Collator("en");

export function bySequence(a: Attribute, b: Attribute): number {
  return a.sequence - b.sequence || alphabet.compare(a.name, b.name) || (a.code < b.code ? -1 : 1);
}

/**
 * By sequence and name, except that what an attribute's rules read is moved ahead of it.
 * Attributes that read one another in a circle stay together, by sequence and name.
 */
export function defaultingOrder(attributes: CompiledAttribute[]): CompiledAttribute[] {
  const ranked = attributes.toSorted((a, b) => bySequence(a.attribute, b.attribute));

  const directReads = new Map(
    ranked.map((reader) => {
      const paths = readsOf(reader).filter((path) => path.depth === 0);
      const read = new Set(paths.map((path) => path.attribute));
      return [reader, ranked.filter(({ attribute }) => read.has(attribute))];
    }),
  );
  const allReads = new Map(
    ranked.map((reader) => [reader, reachable(reader, (each) => directReads.get(each) ?? [])]),
  );
  const reads = (reader: CompiledAttribute, other: CompiledAttribute): boolean =>
    allReads.get(reader)?.has(other) ?? false;

  const placed = new Set<CompiledAttribute>();

  function place(next: CompiledAttribute): void {
    if (placed.has(next)) return;

    const circle = ranked.filter(
      (each) => each === next || (reads(next, each) && reads(each, next)),
    );
    ranked.filter((each) => reads(next, each) && !circle.includes(each)).forEach(place);
    circle.forEach((each) => placed.add(each));
  }

  ranked.forEach(place);
  return [...placed];
}
