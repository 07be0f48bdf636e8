import { isObject } from "@/lib/engine/model/collections";
import { perObject } from "@/lib/engine/model/remembering";

function sortKeys(_: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Rows are never changed in place, so each is written out only once. */
export const canonicalJson = perObject((row: object) => JSON.stringify(row, sortKeys));

/** Whether two rows would be stored alike: key order and `undefined` fields make no difference. */
export function isSameJson(a: object | undefined, b: object | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && canonicalJson(a) === canonicalJson(b));
}
