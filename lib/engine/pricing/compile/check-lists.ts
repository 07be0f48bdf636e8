import { checkCodes } from "../../model/check-codes";
import type { Modifier, ModifierList } from "../../model/pricing/modifiers";
import type { PriceLine, PriceList } from "../../model/pricing/price-lists";
import type { Report } from "../../model/problems";
import { quote } from "../../model/values";
import {
  checkAmount,
  checkEligibility,
  checkProduct,
  findPricingAttribute,
  type Names,
} from "./check-parts";

export function checkPriceLine(names: Names, line: PriceLine, report: Report): void {
  checkProduct(names, line.product, report.at("product"));
  checkAmount(names, line, ["price", line.price], report);
  checkEligibility(names, line, report);
}

export function checkPriceLists(names: Names, lists: PriceList[], report: Report): void {
  const codes = new Set(lists.map(({ code }) => code));
  checkCodes(lists, report);

  lists.forEach((list, index) => {
    const here = report.at(index);
    checkEligibility(names, list, here);
    list.lines.forEach((line, position) => checkPriceLine(names, line, here.at("lines", position)));

    for (const code of list.secondary) {
      if (code === list.code)
        here.at("secondary").add("INVALID_VALUE", "A list cannot be its own secondary list.");
      if (!codes.has(code))
        here.at("secondary").add("UNKNOWN_PRICE_LIST", `There is no price list ${quote(code)}.`);
    }
  });
}

/** What a modifier's level and type rule out, as a field and the reason. */
function contradictions(modifier: Modifier): [field: string, text: string][] {
  const { type, level, method, once, bucket, product, substitute } = modifier;
  const isOrder = level === "order";
  const isTerms = type === "terms";

  const all: [boolean, string, string][] = [
    [
      isOrder && !isTerms && method !== "percent" && method !== "lumpSum",
      "method",
      "At order level only a percent or a lump sum can be given.",
    ],
    [
      once === true && (level !== "group" || method !== "lumpSum"),
      "once",
      "Only the lump sum of a group of lines can be set to be given once.",
    ],
    [once === true && bucket !== undefined, "bucket", "A sum that is given once has no bucket."],
    [isOrder && bucket !== undefined, "bucket", "At order level there is no bucket."],
    [isOrder && product !== undefined, "product", "At order level a modifier is for all products."],
    [
      type === "freight" && method === "newPrice",
      "method",
      "A freight charge leaves the price alone.",
    ],
    [isTerms && !substitute, "substitute", "Choose the term, and what it becomes."],
    [
      !isTerms && substitute !== undefined,
      "substitute",
      "Only a terms substitution replaces a term.",
    ],
    [
      isTerms && (modifier.value ?? modifier.breaks ?? modifier.formula) !== undefined,
      "value",
      "A terms substitution has no amount.",
    ],
    [
      isTerms && modifier.limits.some(({ basis }) => basis !== "uses"),
      "limits",
      "A terms substitution can be limited only by its uses.",
    ],
  ];

  return all.flatMap(([applies, field, text]) => (applies ? [[field, text]] : []));
}

function checkModifier(names: Names, modifier: Modifier, report: Report): void {
  checkEligibility(names, modifier, report);
  if (modifier.product) checkProduct(names, modifier.product, report.at("product"));
  if (modifier.type !== "terms") checkAmount(names, modifier, ["value", modifier.value], report);

  for (const [field, text] of contradictions(modifier)) report.at(field).add("INVALID_VALUE", text);

  checkCodes(modifier.limits, report.at("limits"));

  modifier.limits.forEach(({ amount, each }, index) => {
    const here = report.at("limits", index);
    if (amount.startsWith("-")) here.at("amount").add("INVALID_VALUE", "Enter 0 or more.");
    if (each !== undefined) findPricingAttribute(names.attributes, each, here.at("each"));
  });
}

export function checkModifierLists(names: Names, lists: ModifierList[], report: Report): void {
  checkCodes(lists, report);

  lists.forEach((list, index) => {
    const here = report.at(index);
    checkEligibility(names, list, here);
    checkCodes(list.lines, here.at("lines"));
    list.lines.forEach((modifier, position) =>
      checkModifier(names, modifier, here.at("lines", position)),
    );
  });
}
