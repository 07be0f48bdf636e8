import { byCode } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { repeats } from "../../model/collections";
import type { Pricing } from "../../model/pricing";
import { buildAttributeCatalog, type AttributeCatalog } from "../../model/pricing/catalog";
import { NET_ORDER_AMOUNT } from "../../model/pricing/links";
import { makesNetAmount } from "../../model/pricing/modifiers";
import type { PriceList } from "../../model/pricing/price-lists";
import type { QualifierGroup } from "../../model/pricing/qualifiers";
import { Report, type Problem } from "../../model/problems";
import { perObject } from "../../model/remembering";
import { indexPriceLines, type PriceLines } from "../price-lines";
import { attributesUsedBy } from "../usage";
import { checkAttributes } from "./check-attributes";
import { checkModifierLists, checkPriceLists } from "./check-lists";
import { checkQualifiers } from "./check-parts";
import { compileFormulas, type CompiledFormula } from "./formulas";
import {
  indexModifiers,
  listModifiers,
  type ListedModifier,
  type ModifierIndex,
} from "./modifier-index";

/** The part of pricing that stands by itself: all but the mapping of attributes to their sources. */
export interface PriceBook {
  pricing: Pricing;
  attributes: AttributeCatalog;
  qualifierGroups: Map<string, QualifierGroup>;
  formulas: Map<string, CompiledFormula>;
  priceLists: Map<string, PriceList>;
  /** The lines that the lists hold themselves. */
  ownLines: PriceLines;
  modifiers: ListedModifier[];
  orderModifiers: ModifierIndex;
  lineModifiers: ModifierIndex;
  /** The modifiers that are judged late, as they read the net order amount. */
  needNetAmount: Set<ListedModifier>;
  problems: Problem[];
}

function build(pricing: Pricing): PriceBook {
  const report = new Report().at("pricing");
  const attributes = buildAttributeCatalog(pricing);

  checkAttributes(pricing, report);
  checkCodes(pricing.qualifierGroups, report.at("qualifierGroups"));
  pricing.qualifierGroups.forEach(({ qualifiers }, index) =>
    checkQualifiers(attributes, qualifiers, report.at("qualifierGroups", index)),
  );

  for (const { item, index } of repeats(pricing.phases, ({ sequence }) => String(sequence))) {
    report
      .at("phases", index, "sequence")
      .add("DUPLICATE_CODE", `There are two phases ${item.sequence}.`);
  }

  const names = {
    attributes,
    qualifierGroups: byCode(pricing.qualifierGroups),
    formulas: byCode(compileFormulas(pricing.formulas, attributes, report.at("formulas"))),
  };

  checkPriceLists(names, pricing.priceLists, report.at("priceLists"));
  checkModifierLists(names, pricing.modifierLists, report.at("modifierLists"));

  const modifiers = listModifiers(pricing.modifierLists);

  return {
    ...names,
    pricing,
    priceLists: byCode(pricing.priceLists),
    ownLines: indexPriceLines(pricing.priceLists),
    modifiers,
    orderModifiers: indexModifiers(modifiers.filter(({ modifier }) => modifier.level === "order")),
    lineModifiers: indexModifiers(modifiers.filter(({ modifier }) => modifier.level !== "order")),
    needNetAmount: new Set(
      modifiers.filter(
        ({ list, modifier }) =>
          !makesNetAmount(modifier) &&
          attributesUsedBy(names, [list, modifier]).includes(NET_ORDER_AMOUNT),
      ),
    ),
    problems: report.problems,
  };
}

/** Compiled once for each pricing section, so that an edit to a defaulting rule never touches it. */
export const compileBook = perObject(build);
