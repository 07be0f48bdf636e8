import { isObject } from "@/lib/engine/model/collections";

function sortKeys(_: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const known = new WeakMap<object, string>();

/** Rows are never changed in place, so each is written out only once. */
export function canonicalJson(row: object): string {
  const json = known.get(row) ?? JSON.stringify(row, sortKeys);
  known.set(row, json);
  return json;
}

/** Whether two rows would be stored alike: key order and `undefined` fields make no difference. */
export function isSameJson(a: object | undefined, b: object | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && canonicalJson(a) === canonicalJson(b));
}
