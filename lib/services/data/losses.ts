import { isObject } from "@/lib/engine/model/collections";
import { isEmpty } from "@/lib/engine/model/values";
import { wordsOf } from "../core/naming";

function lostUnder(key: string, before: unknown, after: unknown): string[] {
  if (isEmpty(before) || before === after) return [];

  if (Array.isArray(before)) {
    const rest: unknown[] = Array.isArray(after) ? after : [];
    return rest.length < before.length ? [key] : [];
  }

  if (isEmpty(after)) return [key];
  if (!isObject(before) || !isObject(after)) return [];

  // The `value` of a product goes by the name Product.
  return Object.keys(before).flatMap((each) =>
    lostUnder((each === "value" && key) || each, before[each], after[each]),
  );
}

/** What a change takes away: the fields that it empties, and the lists that it shortens. */
export function lossesOf(before: object, after: object): string[] | undefined {
  const lost = new Set(lostUnder("", before, after).map(wordsOf));
  return lost.size > 0 ? [...lost] : undefined;
}
