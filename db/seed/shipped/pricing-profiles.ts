import type { Value } from "@/lib/engine/model/values";
import { field, type FieldSeed, type ProfileSeed } from "../builders";

function option(typed: FieldSeed, value: Value, description: string): ProfileSeed {
  return { ...typed, description, values: value === null ? [] : [{ level: "site", value }] };
}

export const PRICING_PROFILES: ProfileSeed[] = [
  option(
    field("QP_SOURCE_SYSTEM_CODE", "Pricing: Source System Code", "SOURCE_SYSTEM"),
    "QP",
    "The source system that new lists, attributes and mapping rules start with.",
  ),
  option(
    field("QP_PRICING_TRANSACTION_ENTITY", "Pricing: Transaction Entity", "TRANSACTION_ENTITY"),
    "ORDFUL",
    "The transaction entity whose linked attributes the pricing screens offer.",
  ),
  option(
    field(
      "QP_BUILD_ATTRIBUTES_MAPPING_OPTIONS",
      "Pricing: Build Attributes Mapping Options",
      "BUILD_OPTION",
    ),
    "USED",
    "Which attributes a build maps. Only the site's value counts.",
  ),
  option(
    field("QP_CUSTOM_SOURCED", "Pricing: Custom Sourced", "boolean"),
    false,
    "Whether the transaction entity's custom function is called for custom-sourced attributes.",
  ),
  option(
    field("QP_DEBUG", "Pricing: Debug", "DEBUG_MODE"),
    "OFF",
    "Whether order systems' pricing calls are kept for the Request Viewer. Previews always are.",
  ),
  option(
    field("QP_SET_REQUEST_NAME", "Pricing: Set Request Name", "text"),
    null,
    "Goes before the order's id in the name of each kept request.",
  ),
  option(
    field("QP_INSERT_FORMULA_STEP_VALUES", "Pricing: Keep Formula Step Values", "boolean"),
    true,
    "Whether the Request Viewer shows the value of each formula step.",
  ),
  option(
    field("QP_ROUND_EACH_ADJUSTMENT", "Pricing: Round Each Adjustment", "boolean"),
    false,
    "No rounds only the selling price. Yes rounds each adjustment first.",
  ),
  option(
    field("QP_ALLOW_NEGATIVE_PRICES", "Pricing: Allow Negative Prices", "boolean"),
    false,
    "No stops discounts at a price of zero. Yes lets them take the price below zero.",
  ),
];
