import { isDeepStrictEqual } from "node:util";

/** Whether two rows would be stored alike: key order and `undefined` fields make no difference. */
export function isSameJson(a: unknown, b: unknown): boolean {
  const asStored = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  return isDeepStrictEqual(asStored(a), asStored(b));
}
