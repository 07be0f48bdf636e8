import { checkCodes } from "../../model/check-codes";
import { repeats } from "../../model/collections";
import type { Pricing } from "../../model/pricing";
import {
  LAST_SEEDED_COLUMN,
  PRODUCT_CONTEXT,
  type PricingContext,
  type ValueSet,
} from "../../model/pricing/contexts";
import type { Report } from "../../model/problems";
import { fitsType, quote } from "../../model/values";

function checkValueSet({ name, type, object, values, min, max }: ValueSet, report: Report): void {
  const refuse = (field: string, text: string): void => report.at(field).add("INVALID_VALUE", text);

  if (object !== undefined && type !== "text") refuse("type", "The keys of records are text.");
  if ((min ?? max) !== undefined && type !== "number") refuse("min", "Only numbers have a range.");
  if (min !== undefined && max !== undefined && min > max) refuse("max", `Enter ${min} or more.`);

  for (const value of values.filter((each) => !fitsType(each, type))) {
    report
      .at("values")
      .add(
        "TYPE_MISMATCH",
        `${name} holds values of the type ${type}, and ${quote(value)} is not one.`,
      );
  }
}

function checkContext(context: PricingContext, valueSets: ValueSet[], report: Report): void {
  if ((context.type === "product") !== (context.code === PRODUCT_CONTEXT)) {
    const text = `${PRODUCT_CONTEXT} is the one product context. Add product attributes to it.`;
    report.at("type").add("INVALID_VALUE", text);
  }

  checkCodes(context.attributes, report.at("attributes"));

  for (const { item, index, first } of repeats(context.attributes, ({ column }) =>
    column?.toString(),
  )) {
    const text = `${first.name} is already mapped to column ${item.column}. Choose another.`;
    report.at("attributes", index, "column").add("DUPLICATE_COLUMN", text);
  }

  context.attributes.forEach(({ name, type, column = Infinity, seeded, valueSet: code }, index) => {
    const here = report.at("attributes", index);
    const valueSet = valueSets.find((each) => each.code === code);

    if (column <= LAST_SEEDED_COLUMN && !seeded) {
      here
        .at("column")
        .add("INVALID_VALUE", `Columns 1 to ${LAST_SEEDED_COLUMN} are kept for seeded attributes.`);
    }
    if (code !== undefined && !valueSet)
      here.at("valueSet").add("UNKNOWN_VALUE_SET", `There is no value set ${quote(code)}.`);
    if (valueSet && valueSet.type !== type) {
      here
        .at("valueSet")
        .add("TYPE_MISMATCH", `${name} and its value set ${valueSet.name} differ in type.`);
    }
  });
}

export function checkAttributes({ valueSets, contexts }: Pricing, report: Report): void {
  checkCodes(valueSets, report.at("valueSets"));
  checkCodes(contexts, report.at("contexts"));

  valueSets.forEach((each, index) => checkValueSet(each, report.at("valueSets", index)));
  contexts.forEach((each, index) => checkContext(each, valueSets, report.at("contexts", index)));
}
