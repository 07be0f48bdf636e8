import { checkPeriod, type Period } from "../../model/periods";
import type { Breaks } from "../../model/pricing/breaks";
import {
  outsideValueSet,
  type AttributeCatalog,
  type CatalogAttribute,
} from "../../model/pricing/catalog";
import {
  COMPARISONS,
  isOrdered,
  productValues,
  type Products,
  type Qualified,
  type Qualifier,
} from "../../model/pricing/qualifiers";
import type { Report } from "../../model/problems";
import { fitsType, isEmpty, quote } from "../../model/values";

/** What lists, lines and modifiers may name. */
export interface Names {
  attributes: AttributeCatalog;
  qualifierGroups: Map<string, unknown>;
  formulas: Map<string, unknown>;
}

export function findPricingAttribute(
  attributes: AttributeCatalog,
  code: string,
  report: Report,
): CatalogAttribute | undefined {
  return (
    attributes.get(code) ??
    report.add("UNKNOWN_ATTRIBUTE", `There is no pricing attribute ${quote(code)}.`)
  );
}

export function findNumberAttribute(
  attributes: AttributeCatalog,
  code: string,
  report: Report,
): void {
  const attribute = findPricingAttribute(attributes, code, report);
  if (attribute && attribute.type !== "number")
    report.add("TYPE_MISMATCH", `${attribute.name} is not a number.`);
}

/** Why a value cannot be an attribute's, if it cannot. */
export function attributeValueFault(
  attribute: CatalogAttribute,
  value: unknown,
): string | undefined {
  if (fitsType(value, attribute.type)) return outsideValueSet(attribute, value);

  const wanted = {
    text: "text",
    reference: "a key",
    number: "a number such as 12.5",
    date: "a date",
    boolean: "yes or no",
  };
  return `${attribute.name} takes ${wanted[attribute.type]}, not ${quote(value)}.`;
}

function checkOperand(attribute: CatalogAttribute, value: unknown, report: Report): void {
  if (isEmpty(value)) return report.add("INVALID_VALUE", "Enter a value.");

  const fault = attributeValueFault(attribute, value);
  if (fault) report.add("TYPE_MISMATCH", fault);
}

function checkQualifier(attributes: AttributeCatalog, qualifier: Qualifier, report: Report): void {
  const attribute = findPricingAttribute(attributes, qualifier.attribute, report.at("attribute"));
  if (!attribute) return;

  const { operator, value, from, to } = qualifier;

  if (COMPARISONS.some((each) => each === operator) && !isOrdered(attribute.type)) {
    const text = `${attribute.name} is neither a number nor a date, so ${operator} cannot test it.`;
    report.at("operator").add("TYPE_MISMATCH", text);
  }
  if (operator !== "between") return checkOperand(attribute, value, report.at("value"));

  if (isEmpty(from) && isEmpty(to))
    report.at("from").add("INVALID_VALUE", "Enter at least one end of the range.");
  if (!isEmpty(from)) checkOperand(attribute, from, report.at("from"));
  if (!isEmpty(to)) checkOperand(attribute, to, report.at("to"));
  if (!isEmpty(from) && !isEmpty(to) && from > to)
    report.at("to").add("INVALID_VALUE", "The range ends before it starts.");
}

export function checkQualifiers(
  attributes: AttributeCatalog,
  qualifiers: Qualifier[],
  report: Report,
): void {
  qualifiers.forEach((each, index) =>
    checkQualifier(attributes, each, report.at("qualifiers", index)),
  );
}

/** What decides whether a list, a line or a modifier applies: its qualifiers and its dates. */
export function checkEligibility(names: Names, item: Qualified & Period, report: Report): void {
  checkQualifiers(names.attributes, item.qualifiers, report);

  for (const code of item.qualifierGroups.filter((each) => !names.qualifierGroups.has(each))) {
    report
      .at("qualifierGroups")
      .add("UNKNOWN_QUALIFIER_GROUP", `There is no qualifier group ${quote(code)}.`);
  }

  checkPeriod(item, report);
}

export function checkProduct({ attributes }: Names, product: Products, report: Report): void {
  const attribute = findPricingAttribute(attributes, product.attribute, report.at("attribute"));
  if (!attribute) return;

  if (attribute.context.type !== "product")
    return void report
      .at("attribute")
      .add("INVALID_VALUE", `${attribute.name} is not a product attribute.`);

  // An empty list is told as a missing value is.
  const [first = null, ...others] = productValues(product);
  for (const value of [first, ...others]) checkOperand(attribute, value, report.at("value"));
}

function checkBreaks(
  { attributes }: Names,
  { type, tiers, accumulate }: Breaks,
  report: Report,
): void {
  tiers.forEach(({ from, to = Infinity }, index) => {
    if (to <= from)
      report
        .at("tiers", index, "to")
        .add("INVALID_VALUE", `Enter more than ${from}, or leave it open.`);
  });

  if (accumulate === undefined) return;

  findNumberAttribute(attributes, accumulate, report.at("accumulate"));
  if (type !== "range")
    report.at("accumulate").add("INVALID_VALUE", "Only range breaks accumulate.");
}

/** A price or a modifier's value comes from breaks, or from a formula or a plain amount. */
export function checkAmount(
  names: Names,
  line: { breaks?: Breaks; formula?: string },
  plain: [field: string, amount?: string],
  report: Report,
): void {
  const { breaks, formula } = line;
  const [field, amount] = plain;

  if (breaks) checkBreaks(names, breaks, report.at("breaks"));
  if (breaks && formula !== undefined)
    report.at("formula").add("INVALID_VALUE", "Use breaks or a formula, not both.");

  if (formula !== undefined && !names.formulas.has(formula)) {
    report
      .at("formula")
      .add(
        "UNKNOWN_FORMULA",
        formula ? `There is no formula ${quote(formula)}.` : "Choose a formula.",
      );
  }
  if ((breaks ?? formula ?? amount) === undefined)
    report.at(field).add("INVALID_VALUE", `Enter the ${field}.`);
}
