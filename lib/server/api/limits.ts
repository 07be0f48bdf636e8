import { isObject } from "@/lib/engine/model/collections";
import { joinPath } from "@/lib/engine/model/problems";
import { MOST_LINES } from "@/lib/engine/pricing/request";
import { refuse } from "@/lib/services/core/result";

export const API_LIMITS = {
  megabytes: 8,
  nesting: 32,
  /** In any one list. */
  items: 5000,
  /** In any one object. */
  keys: 1000,
  batch: 1000,
  /** In a whole call. */
  lines: MOST_LINES,
  payments: 5000,
  /** A trace is some twenty times the size of its result. */
  tracedRecords: 250,
};

const count = (number: number): string => number.toLocaleString("en");

/** Looks at the outline of a body before any schema does, as a schema would go through all of it. */
export function checkOutline(value: unknown, steps: PropertyKey[] = []): void {
  if (typeof value !== "object" || value === null) return;

  const tooLarge = (text: string): never => refuse("TOO_LARGE", joinPath("", steps), text);
  if (steps.length >= API_LIMITS.nesting)
    tooLarge(`A request is nested at most ${API_LIMITS.nesting} deep.`);

  const isList = Array.isArray(value);
  const keys = isList ? value.keys() : Object.keys(value);

  if (isList && value.length > API_LIMITS.items)
    tooLarge(`A list has at most ${count(API_LIMITS.items)} items.`);
  if (Array.isArray(keys) && keys.length > API_LIMITS.keys)
    tooLarge(`An object has at most ${count(API_LIMITS.keys)} keys.`);

  for (const key of keys) {
    const member = (value as Record<PropertyKey, unknown>)[key];
    if (typeof member === "object") checkOutline(member, [...steps, key]);
  }
}

function listIn(holder: unknown, name: string): unknown[] {
  return isObject(holder) && Array.isArray(holder[name]) ? holder[name] : [];
}

/** About a tenth of a second's work. */
const MOST_IN_A_SMALL_CALL = 200;
const WEIGHT_OF_A_TRACE = 10;

/**
 * Says whether a call is large. A batch may ask for no more work than one large document, and for
 * a batch `path` names its list.
 */
export function checkWork(requests: unknown[], path?: string): { isLarge: boolean } {
  const work = { lines: 0, payments: 0, tracedRecords: 0 };

  for (const request of requests) {
    const lines = listIn(request, "lines");
    const payments = [request, ...lines].reduce<number>(
      (sum, each) => sum + listIn(each, "payments").length,
      0,
    );

    work.lines += lines.length;
    work.payments += payments;
    if (isObject(request) && request.trace) work.tracedRecords += 1 + lines.length + payments;
  }

  for (const what of ["lines", "payments"] as const) {
    if (work[what] > API_LIMITS[what])
      refuse(
        "TOO_LARGE",
        path ?? what,
        `A call takes at most ${count(API_LIMITS[what])} ${what} in all.`,
      );
  }

  if (work.tracedRecords > API_LIMITS.tracedRecords) {
    refuse(
      "TOO_LARGE",
      path ?? "trace",
      `A call traces at most ${API_LIMITS.tracedRecords} headers, lines and payments.`,
    );
  }

  const weight =
    requests.length + work.lines + work.payments + WEIGHT_OF_A_TRACE * work.tracedRecords;
  return { isLarge: weight > MOST_IN_A_SMALL_CALL };
}
