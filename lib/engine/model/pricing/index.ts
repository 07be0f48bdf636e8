import { z } from "zod";
import { listOf } from "../common";
import { pricingContextSchema, valueSetSchema } from "./contexts";
import { formulaSchema } from "./formulas";
import { linkSchema } from "./links";
import { modifierListSchema, phaseSchema } from "./modifiers";
import { priceListSchema } from "./price-lists";
import { qualifierGroupSchema } from "./qualifiers";
import { transactionEntitySchema } from "./transaction-entities";

export const pricingSchema = z.strictObject({
  transactionEntities: listOf(transactionEntitySchema),
  valueSets: listOf(valueSetSchema),
  contexts: listOf(pricingContextSchema),
  links: listOf(linkSchema),
  qualifierGroups: listOf(qualifierGroupSchema),
  formulas: listOf(formulaSchema),
  priceLists: listOf(priceListSchema),
  modifierLists: listOf(modifierListSchema),
  phases: listOf(phaseSchema),
});

export type Pricing = z.output<typeof pricingSchema>;

/** The profile options that pricing reads. A setup without one gets the first behaviour named. */
export const PRICING_PROFILES = {
  /** `ALL`, or `USED` to map only the attributes used in active setup. Its site value counts. */
  buildOption: "QP_BUILD_ATTRIBUTES_MAPPING_OPTIONS",
  /** No, or Yes to call the custom function. */
  customSourced: "QP_CUSTOM_SOURCED",
  /** No, or Yes to round each adjustment as well as the price. */
  roundAdjustments: "QP_ROUND_EACH_ADJUSTMENT",
  /** Yes, or No to stop discounts at zero. */
  allowNegativePrices: "QP_ALLOW_NEGATIVE_PRICES",
  /** Yes, or No to leave formula steps out of the trace. */
  formulaSteps: "QP_INSERT_FORMULA_STEP_VALUES",
  /** `OFF`, `ON` or `NO_LOG`: whether the app keeps calls for the Request Viewer. */
  debug: "QP_DEBUG",
  requestName: "QP_SET_REQUEST_NAME",
  /** What the app's screens start from. */
  sourceSystem: "QP_SOURCE_SYSTEM_CODE",
  transactionEntity: "QP_PRICING_TRANSACTION_ENTITY",
} as const;
