import { groupBy } from "../model/collections";
import { OPERATORS } from "../model/operators";
import { isInForce, type Period } from "../model/periods";
import type { ModifierList } from "../model/pricing/modifiers";
import type { PriceList } from "../model/pricing/price-lists";
import {
  EVERY_CASE,
  productValues,
  type Products,
  type Qualified,
  type Qualifier,
} from "../model/pricing/qualifiers";
import {
  describeAttributeValue,
  describeProduct,
  describeQualifier,
  type PricingVocabulary,
} from "../model/pricing/wording";
import { isEmpty } from "../model/values";
import { describeDates, describeDay } from "../model/wording";
import type { PriceBook } from "./compile/book";
import { valuesOf, type Facts, type FactValue } from "./facts";

/** What eligibility is judged on. A stored request has all of it, so it can be judged again later. */
export interface Situation {
  book: PriceBook;
  words: PricingVocabulary;
  sourceSystems: Set<string>;
  facts: Facts;
  day: string;
}

/** A refusal's words are put together only when someone asks for them. */
export type Eligibility = { matched: string[] } | { why: () => string };

const PASSED: Eligibility = { matched: [] };

export function refusal(why: () => string): Eligibility {
  return { why };
}

/** All of the checks, in turn, with the attributes that they matched on. */
export function allOf(...checks: (() => Eligibility)[]): Eligibility {
  const matched: string[] = [];

  for (const check of checks) {
    const result = check();
    if ("why" in result) return result;
    matched.push(...result.matched);
  }
  return { matched };
}

function holds({ operator, value, from, to }: Qualifier, actual: FactValue): boolean {
  if (operator === "between")
    return (isEmpty(from) || actual >= from) && (isEmpty(to) || actual <= to);
  return !isEmpty(value) && OPERATORS[operator].holds(actual, [value]);
}

function describeFailure({ words, facts }: Situation, qualifier: Qualifier): string {
  const { attribute } = qualifier;
  const fact = facts.get(attribute);
  const failed = `The test "${describeQualifier(words, qualifier)}" failed`;

  if (fact?.values.length)
    return `${failed}: it is ${describeAttributeValue(words, attribute, fact.values)}.`;

  const cause = fact
    ? (fact.whyNot ?? "")
    : "It is not linked to this transaction entity at this level.";
  return `${failed}: it has no value. ${cause}`.trim();
}

export function checkQualifiers(situation: Situation, qualifiers: Qualifier[]): Eligibility {
  if (qualifiers.length === 0) return PASSED;

  const fails = (each: Qualifier): boolean =>
    !valuesOf(situation.facts, each.attribute).some((value) => holds(each, value));

  const groups = groupBy(qualifiers, ({ group }) => group);
  const always = groups.get(EVERY_CASE) ?? [];
  groups.delete(EVERY_CASE);

  const choices = [...groups.values()];
  const passing = choices.filter((group) => !group.some(fails));

  const failed = always.find(fails) ?? (passing.length === 0 ? choices[0]?.find(fails) : undefined);
  if (!failed) return { matched: [...always, ...passing.flat()].map(({ attribute }) => attribute) };

  const all =
    failed.group === EVERY_CASE ? [failed] : choices.flatMap((group) => group.find(fails) ?? []);
  return refusal(() => all.map((each) => describeFailure(situation, each)).join(" "));
}

/** The dates, qualifiers and saved qualifier groups of a list, a line or a modifier. */
export function checkQualified(situation: Situation, item: Qualified & Period): Eligibility {
  const { day, book } = situation;

  if (!isInForce(item, day)) {
    return refusal(
      () => `It is in effect ${describeDates(item)}, and the pricing date is ${describeDay(day)}.`,
    );
  }

  const sets = [
    item.qualifiers,
    ...item.qualifierGroups.map((code) => book.qualifierGroups.get(code)?.qualifiers ?? []),
  ];
  return allOf(...sets.map((qualifiers) => () => checkQualifiers(situation, qualifiers)));
}

export function checkList(situation: Situation, list: PriceList | ModifierList): Eligibility {
  if (!situation.sourceSystems.has(list.sourceSystem)) {
    return refusal(
      () =>
        `Its source system ${list.sourceSystem} is not enabled for this request's transaction entity.`,
    );
  }
  return list.active ? checkQualified(situation, list) : refusal(() => "The list is not active.");
}

export function checkProduct(situation: Situation, product: Products | undefined): Eligibility {
  if (!product) return PASSED;

  const { attribute } = product;
  const values = productValues(product);
  const actual = valuesOf(situation.facts, attribute);

  if (values.length === 1 || actual.length === 0)
    return checkQualifiers(situation, [{ attribute, value: values[0], group: 1, operator: "=" }]);
  if (actual.some((each) => values.includes(each))) return { matched: [attribute] };

  const { words } = situation;
  return refusal(
    () =>
      `It is for ${describeProduct(words, product, 3)}, and this line has ${describeAttributeValue(words, attribute, actual)}.`,
  );
}

/** The lower number wins: the line's own, else the lowest among the attributes that it matched on. */
export function precedenceOf(book: PriceBook, own: number | undefined, matched: string[]): number {
  return (
    own ??
    Math.min(...matched.map((code) => book.attributes.get(code)?.definition.precedence ?? Infinity))
  );
}
