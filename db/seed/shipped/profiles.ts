import { field, type ProfileSeed } from "../builders";

export const ENABLE_DEFAULTING = "ASO_ENABLE_DEFAULTING_RULE";

export const PROFILES: ProfileSeed[] = [
  {
    ...field(ENABLE_DEFAULTING, "Enable Defaulting Rule", "boolean"),
    description: "While this is No, no rule runs for quote headers, quote lines or opportunities.",
    values: [{ level: "site", value: true }],
  },
  {
    ...field("KEEP_ENTERED_VALUES", "Keep Entered Values", "boolean"),
    description:
      "While this is Yes, a value that someone entered on a quote or order stays when another field changes.",
    values: [{ level: "site", value: false }],
  },
  {
    ...field("DEFAULT_OPERATING_UNIT", "Default Operating Unit", "OPERATING_UNIT"),
    description: "The operating unit that a new quote or order starts in.",
  },
  {
    ...field("DEFAULT_CURRENCY", "Default Currency", "CURRENCY"),
    description: "The currency of a quote or order that has no price list.",
    values: [{ level: "site", value: "USD" }],
  },
  {
    ...field("DEFAULT_PAYMENT_TYPE", "Default Payment Type", "PAYMENT_TYPE"),
    description: "The payment type for a customer who has none of their own.",
    values: [
      { level: "site", value: "CHECK" },
      { level: "application", for: "ASO", value: "WIRE" },
    ],
  },
  {
    ...field("ASO_AUTOMATIC_PRICING", "Automatic Pricing", "boolean"),
    description: "The default for Automatic Pricing on a new quote.",
    values: [{ level: "site", value: true }],
  },
  {
    ...field("ASO_AUTOMATIC_TAX", "Automatic Tax", "boolean"),
    description: "The default for Automatic Tax on a new quote.",
    values: [{ level: "site", value: true }],
  },
  {
    ...field("ASO_QUOTE_DURATION", "Quote Duration", "number"),
    description: "The fewest days that a quote expiring at the end of a quarter stays open.",
    values: [{ level: "site", value: 30 }],
  },
];
