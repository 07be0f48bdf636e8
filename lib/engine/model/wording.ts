import type { Catalog, CatalogEntity } from "./catalog";
import { groupTests, type Test } from "./conditions";
import { operandType, OPERATORS, operatorWording } from "./operators";
import { resolvePath, type Path } from "./paths";
import type { Period } from "./periods";
import { Report } from "./problems";
import { perObject } from "./remembering";
import { isDay, isEmpty, quote, type Typed } from "./values";

/** Anything that setup refers to by a code, and people by a name. */
export interface Named {
  code: string;
  name: string;
}

/** What it takes to turn codes into the names an analyst knows. */
export interface Vocabulary {
  catalog: Catalog;
  recordName: (object: string, key: string) => string | undefined;
}

/** A record that has gone, or has not come yet, goes by its key. */
export function nameOrKey(
  { recordName }: Pick<Vocabulary, "recordName">,
  object: string,
  key: string,
): string {
  return recordName(object, key) ?? key;
}

/** The key under which a record's name is remembered. */
export function nameKey(object: string, key: string): string {
  return `${object} ${key}`;
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** "1 Mar 2027", which no one can read as January. */
export function describeDay(day: string): string {
  const [year, month, date] = day.split("-");
  return `${Number(date)} ${MONTHS[Number(month) - 1]} ${year}`;
}

/** "from 1 Feb 2027 until 28 Feb 2027", or nothing. */
export function describeDates({ startDate, endDate }: Period): string {
  return [startDate && `from ${describeDay(startDate)}`, endDate && `until ${describeDay(endDate)}`]
    .filter(Boolean)
    .join(" ");
}

export function describeValue(words: Vocabulary, typed: Typed | undefined, value: unknown): string {
  if (isEmpty(value)) return "empty";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value !== "string") return quote(value);
  if (typed?.type === "date" && isDay(value)) return describeDay(value);

  return (typed?.object && words.recordName(typed.object, value)) || value;
}

const triedPaths = perObject<CatalogEntity, Map<string, Path | undefined>>(() => new Map());

/** A path for display, where one that does not resolve is no error. */
export function tryPath(catalog: Catalog, entity: CatalogEntity, text: string): Path | undefined {
  const known = triedPaths(entity);

  if (!known.has(text)) known.set(text, resolvePath(catalog, entity, text, new Report()));
  return known.get(text);
}

export function describePath(catalog: Catalog, entity: CatalogEntity, text: string): string {
  return tryPath(catalog, entity, text)?.names.join(" › ") ?? text;
}

export function describeTest(words: Vocabulary, entity: CatalogEntity, test: Test): string {
  const typed = tryPath(words.catalog, entity, test.attribute)?.end;
  const subject = describePath(words.catalog, entity, test.attribute);
  const claim = `${subject} ${operatorWording(test.operator, typed?.type)}`;
  if (OPERATORS[test.operator].operand === "none") return claim;
  if (test.other !== undefined)
    return `${claim} ${describePath(words.catalog, entity, test.other) || "…"}`;

  const operand = typed && operandType(test.operator, typed);
  const operands = [test.value].flat().filter((value) => !isEmpty(value));
  const text = operands.map((value) => describeValue(words, operand, value)).join(", ") || "…";
  return operands.length > 1 ? `${claim} (${text})` : `${claim} ${text}`;
}

/** "(Order Source is Web and Amount is at least 1000) or Order Type is Internal" */
export function describeTests(words: Vocabulary, entity: CatalogEntity, tests: Test[]): string {
  const groups = groupTests(tests);

  return groups
    .map((group) => {
      const sentence = group.map((test) => describeTest(words, entity, test)).join(" and ");
      return groups.length > 1 && group.length > 1 ? `(${sentence})` : sentence;
    })
    .join(" or ");
}

const conjunction = new Intl.ListFormat("en-GB", { type: "conjunction" });

export function listWording(items: readonly string[]): string {
  return conjunction.format(items);
}

export function countWording(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** Rounded down, so that 100% means every one. */
export function percentOf(part: number, whole: number): string {
  return `${Math.floor((100 * part) / (whole || 1))}%`;
}

const alphabet = new Intl.Collator("en", { numeric: true });

/** As people sort, with Tier 2 before Tier 10, and the same on every machine. */
export function byName(a: { name: string }, b: { name: string }): number {
  return alphabet.compare(a.name, b.name);
}

/** A text as searches and imports compare it: without case, accents or extra spaces. */
export function foldText(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}
