import { groupTests } from "../conditions";
import { operatorWording } from "../operators";
import { isEmpty } from "../values";
import { describeValue, nameOrKey, type Vocabulary } from "../wording";
import type { Breaks } from "./breaks";
import type { AttributeCatalog } from "./catalog";
import { ITEM_NUMBER } from "./links";
import { isGivenOnce, type Limit, type Modifier } from "./modifiers";
import { TERM_NAMES, type PriceLine } from "./price-lists";
import { EVERY_CASE, productValues, type Products, type Qualifier } from "./qualifiers";

export interface PricingVocabulary extends Vocabulary {
  pricingAttributes: AttributeCatalog;
}

export const TYPE_NAMES = {
  discount: "Discount",
  surcharge: "Surcharge",
  freight: "Freight charge",
  terms: "Terms substitution",
};

export const LEVEL_NAMES = { line: "Line", group: "Group of lines", order: "Order" };

export const METHOD_NAMES = {
  percent: "Percent",
  amount: "Amount a unit",
  newPrice: "New price",
  lumpSum: "Lump sum",
};

export function attributeName(words: PricingVocabulary, code: string): string {
  return words.pricingAttributes.get(code)?.name ?? code;
}

export function unitName(words: Vocabulary, key: string | null | undefined): string {
  return nameOrKey(words, "UOM", key ?? "");
}

export function describeAttributeValue(
  words: PricingVocabulary,
  code: string,
  value: unknown,
): string {
  const typed = words.pricingAttributes.get(code);
  return [value]
    .flat()
    .map((each) => describeValue(words, typed, each))
    .join(", ");
}

export function describeQualifier(
  words: PricingVocabulary,
  { attribute, operator, value, from, to }: Qualifier,
): string {
  const name = attributeName(words, attribute);
  const say = (each: unknown): string =>
    isEmpty(each) ? "…" : describeAttributeValue(words, attribute, each);

  const type = words.pricingAttributes.get(attribute)?.type;

  if (operator !== "between") return `${name} ${operatorWording(operator, type)} ${say(value)}`;
  if (isEmpty(to)) return `${name} is at least ${say(from)}`;
  return isEmpty(from)
    ? `${name} is at most ${say(to)}`
    : `${name} is from ${say(from)} to ${say(to)}`;
}

export function describeQualifiers(words: PricingVocabulary, qualifiers: Qualifier[]): string {
  const all = (group: Qualifier[]): string =>
    group.map((each) => describeQualifier(words, each)).join(" and ");

  const always = all(qualifiers.filter(({ group }) => group === EVERY_CASE));
  const groups = groupTests(qualifiers.filter(({ group }) => group !== EVERY_CASE));
  const any = groups
    .map((group) => (groups.length > 1 && group.length > 1 ? `(${all(group)})` : all(group)))
    .join(" or ");

  if (!always || !any) return always || any;
  return `${always} and ${groups.length > 1 ? `either ${any}` : any}`;
}

/** Past `most` products, the rest are only counted. */
export function describeProduct(
  words: PricingVocabulary,
  product: Products,
  most = Infinity,
): string {
  const { attribute } = product;
  const values = productValues(product);

  const named = describeAttributeValue(words, attribute, values.slice(0, most));
  const text = values.length > most ? `${named} and ${values.length - most} more` : named;

  return attribute === ITEM_NUMBER
    ? text
    : `${words.pricingAttributes.get(attribute)?.definition.name ?? attribute}: ${text}`;
}

function describeBreaks({ type, tiers }: Breaks, say: (value: string) => string): string {
  const each = tiers.map(({ from, to, value }, index) => {
    const followsOn = from === (tiers[index - 1]?.to ?? 0) && to !== undefined;
    return [say(value), !followsOn && `above ${from}`, to !== undefined && `up to ${to}`]
      .filter(Boolean)
      .join(" ");
  });

  return `${each.join(", ")} (${type} breaks)`;
}

// Making one takes far longer than using it.
const formats = new Map<string, Intl.NumberFormat>();

/** A decimal with separators for thousands, and at least so many decimals. */
export function formatAmount(amount: string, decimals = 0, most = Math.max(decimals, 12)): string {
  const format =
    formats.get(`${decimals} ${most}`) ??
    new Intl.NumberFormat("en", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: most,
      signDisplay: "negative",
    });
  formats.set(`${decimals} ${most}`, format);

  // Given text, Intl formats it exactly, without going through a binary number.
  return format.format(amount as `${number}`).replace("-", "−");
}

export function describePrice(
  { price, breaks }: PriceLine,
  decimals: number,
  formulaName?: string,
): string {
  const say = (value: string): string => formatAmount(value, decimals);
  if (breaks) return describeBreaks(breaks, say);

  return [price !== undefined && say(price), formulaName && `by the formula ${formulaName}`]
    .filter(Boolean)
    .join(", ");
}

/** What a modifier gives: "10% off", "Freight of 45 a line", "Payment Terms become Net 60". */
export function describeBenefit(
  words: PricingVocabulary,
  modifier: Modifier,
  formulaName?: string,
): string {
  const { type, method, value, uom, breaks, substitute } = modifier;

  if (type === "terms") {
    return substitute
      ? `Sets ${TERM_NAMES[substitute.term]} to ${nameOrKey(words, substitute.term, substitute.value)}`
      : "";
  }

  const per = uom === undefined ? "" : ` per ${unitName(words, uom)}`;
  const unit = {
    percent: "%",
    amount: per || " a unit",
    newPrice: per,
    lumpSum: isGivenOnce(modifier) ? " in all" : " a line",
  }[method];
  const say = (amount: string): string => formatAmount(amount) + unit;
  const lead =
    method === "newPrice"
      ? "New price"
      : { discount: "Discount", surcharge: "Surcharge", freight: "Freight" }[type];

  if (formulaName)
    return `${lead} by the formula ${formulaName}${method === "percent" ? ", in percent" : unit && `,${unit}`}`;
  if (!breaks) return `${lead} of ${say(value ?? "0")}`;

  const counted = uom === undefined ? "" : `, counted in the unit ${unitName(words, uom)}`;
  return `${lead} of ${describeBreaks(breaks, say)}${counted}`;
}

export function describeLimit(
  words: PricingVocabulary,
  { basis, amount, enforcement, each }: Limit,
  uom?: string,
): string {
  const units = uom === undefined ? "units" : `units (${unitName(words, uom)})`;
  const what = { uses: "uses", quantity: units, amount: "in value" }[basis];
  return `${enforcement} limit of ${formatAmount(amount)} ${what}${each ? ` for each ${attributeName(words, each)}` : ""}`;
}
