import { z } from "zod";

export const VALUE_TYPES = ["text", "number", "date", "boolean", "reference"] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/** What an attribute holds. A date is `YYYY-MM-DD`, a reference is a record's key. */
export type Value = string | number | boolean | null;
export type Values = Record<string, Value>;

/** Anything with a type: an attribute, a field of an object, a profile option. */
export interface Typed {
  type: ValueType;
  /** The object that a reference points to. */
  object?: string;
}

export const valueSchema = z.union([z.string(), z.number(), z.boolean(), z.null()], {
  error: "Give a text, a number, true, false or null.",
});

export function isEmpty(value: unknown): value is null | undefined | "" {
  return value === null || value === undefined || value === "";
}

export function isDay(value: unknown): value is string {
  return typeof value === "string" && z.regexes.date.test(value);
}

export function fitsType(value: unknown, type: ValueType): value is string | number | boolean {
  switch (type) {
    case "text":
    case "reference":
      return typeof value === "string";
    case "number":
      return Number.isFinite(value);
    case "date":
      return isDay(value);
    case "boolean":
      return typeof value === "boolean";
  }
}

export function sameType(a: Typed, b: Typed): boolean {
  return a.type === b.type && a.object === b.object;
}

/** Whether any value of one type could serve as the other. Text may hold a key or a day. */
export function canHold(target: Typed, source: Typed): boolean {
  if (sameType(target, source)) return true;

  const spelledAsText = (typed: Typed): boolean =>
    typed.type === "date" || typed.type === "reference";

  return (
    (target.type === "text" && spelledAsText(source)) ||
    (source.type === "text" && spelledAsText(target))
  );
}

const LONGEST_QUOTE = 60;

/** Any value, short enough to quote in a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);

  return value.length > LONGEST_QUOTE ? `"${value.slice(0, LONGEST_QUOTE)}…"` : `"${value}"`;
}
