import {
  call,
  chain,
  constant,
  dependencies,
  rule,
  type ConditionSeed,
  type DependencySeed,
  type ProfileSeed,
  type RuleSeed,
} from "../builders";

// The seeded setup that names records of the sample company, and so belongs to it.

export const SAMPLE_CONDITIONS: ConditionSeed[] = [
  {
    entity: "HEADER",
    code: "STANDARD_ORDER",
    name: "Standard Order",
    description: "An ordinary sale.",
    tests: [{ attribute: "ORDER_TYPE", operator: "=", value: "STANDARD" }],
  },
  {
    entity: "HEADER",
    code: "INTERNAL_PARTS",
    name: "Internal Parts Order",
    description: "Parts that a field engineer has asked for.",
    tests: [
      { attribute: "ORDER_SOURCE", operator: "=", value: "INTERNAL" },
      { attribute: "ORDER_TYPE", operator: "=", value: "INTERNAL_PARTS" },
    ],
  },
  {
    entity: "QUOTE_HEADER",
    code: "PUBLIC_SECTOR",
    name: "Public Sector Customer",
    description: "Public bodies buy by the quarter, so their quotes run to a quarter's end.",
    tests: [{ attribute: "CUSTOMER.CLASS", operator: "in", value: ["GOVERNMENT", "EDUCATION"] }],
  },
];

export const SAMPLE_RULES: RuleSeed[] = [
  rule("HEADER", "PRICE_LIST", 50, "ALWAYS", [
    ...chain("PRICE_LIST", ["AGREEMENT", "BILL_TO", "SHIP_TO", "CUSTOMER", "ORDER_TYPE"]),
    constant("USA_1998"),
  ]),
  rule("HEADER", "SHIPMENT_PRIORITY", 2, "STANDARD_ORDER", [constant("STANDARD")]),
  rule("HEADER", "SHIPPING_METHOD", 10, "INTERNAL_PARTS", [call("PARTS_SHIPPING_METHOD")]),
  rule("QUOTE_HEADER", "EXPIRATION_DATE", 10, "PUBLIC_SECTOR", [call("QUARTER_END")]),
];

/** The predefined pairs leave a quote's contacts as they are, which no real company would. */
export const SAMPLE_DEPENDENCIES: DependencySeed[] = dependencies(
  "QUOTE_HEADER",
  {
    CUSTOMER: { yes: ["EXPIRATION_DATE"] },
    ADDRESS: { yes: ["CONTACT"] },
    BILL_TO_CUSTOMER: { yes: ["BILL_TO_CONTACT"] },
    SHIP_TO_CUSTOMER: { yes: ["SHIP_TO_CONTACT"] },
  },
  { addition: true },
);

export const SAMPLE_PROFILE_VALUES: Record<string, ProfileSeed["values"]> = {
  DEFAULT_OPERATING_UNIT: [
    { level: "site", value: "US" },
    { level: "responsibility", for: "SALES_EUROPE", value: "EUROPE" },
    { level: "user", for: "ilse.brandvold", value: "EUROPE" },
  ],
  DEFAULT_CURRENCY: [{ level: "responsibility", for: "SALES_EUROPE", value: "EUR" }],
};
