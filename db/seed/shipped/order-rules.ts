import {
  always,
  call,
  chain,
  constant,
  dictionary,
  fromParent,
  profile,
  related,
  rule,
  same,
  system,
  type ConditionSeed,
  type RuleSeed,
} from "../builders";

export const ORDER_CONDITIONS: ConditionSeed[] = [
  {
    entity: "HEADER",
    code: "COPIED_ORDER",
    name: "Copied Order",
    description: "An order made by copying an earlier one.",
    tests: [{ attribute: "ORDER_SOURCE", operator: "=", value: "COPY" }],
  },
  {
    entity: "HEADER",
    code: "RELEASE_ORDER",
    name: "Release Order",
    description: "An order released against a sales agreement.",
    tests: [{ attribute: "SALES_AGREEMENT", operator: "isNotEmpty" }],
  },
  {
    entity: "HEADER",
    code: "FROM_REQUISITION",
    name: "From a Requisition",
    description: "An order raised for a parts requisition.",
    tests: [{ attribute: "REQUISITION", operator: "isNotEmpty" }],
  },
  {
    entity: "HEADER",
    code: "EXEMPT_CUSTOMER",
    name: "Tax-Exempt Customer",
    description: "The customer has a tax exemption on file.",
    tests: [{ attribute: "CUSTOMER.TAX_EXEMPT_NUMBER", operator: "isNotEmpty" }],
  },
  {
    entity: "LINE",
    code: "RETURN_LINE",
    name: "Return Line",
    description: "Goods come back from the customer.",
    tests: [{ attribute: "LINE_CATEGORY", operator: "=", value: "RETURN" }],
  },
  ...["HEADER_PAYMENT", "LINE_PAYMENT"].map((entity): ConditionSeed => ({
    entity,
    code: "CARD_PAYMENT",
    name: "Card Payment",
    description: "A payment by credit card.",
    tests: [{ attribute: "PAYMENT_TYPE", operator: "=", value: "CREDIT_CARD" }],
  })),
];

const RELEASED = ["PO_NUMBER", "PRICE_LIST", "PAYMENT_TERMS", "FREIGHT_TERMS", "WAREHOUSE"];

const HEADER_RULES: RuleSeed[] = [
  ...[...RELEASED, "SHIPPING_METHOD"].map((code) =>
    rule("HEADER", code, 20, "RELEASE_ORDER", [related(`SALES_AGREEMENT.${code}`)]),
  ),
  rule("HEADER", "SHIPMENT_PRIORITY", 1, "COPIED_ORDER", [
    related("COPIED_FROM.SHIPMENT_PRIORITY"),
  ]),
  rule("HEADER", "NEED_BY_DATE", 10, "FROM_REQUISITION", [
    related("REQUISITION.NEED_BY_DATE"),
    system("SYSDATE"),
  ]),
  rule("HEADER", "TAX_HANDLING", 10, "EXEMPT_CUSTOMER", [constant("EXEMPT")]),

  ...always("HEADER", {
    OPERATING_UNIT: [profile("DEFAULT_OPERATING_UNIT")],
    CONTACT: [related("CUSTOMER.CONTACT")],
    PO_NUMBER: [related("AGREEMENT.PO_NUMBER")],
    SHIP_TO: [related("CUSTOMER.SHIP_TO")],
    BILL_TO: [related("CUSTOMER.BILL_TO")],
    SHIP_TO_CONTACT: [related("SHIP_TO.CONTACT")],
    BILL_TO_CONTACT: [related("BILL_TO.CONTACT")],

    ORDER_NUMBER: [call("ORDER_NUMBER")],
    ORDER_SOURCE: [dictionary],
    ORDERED_DATE: [system("SYSDATE")],
    CREATED_BY: [system("USER")],
    SALES_CHANNEL: [related("CUSTOMER.SALES_CHANNEL")],
    // These two differ by operating unit, so they come from a site and not from the customer.
    ORDER_TYPE: chain("ORDER_TYPE", ["SHIP_TO", "BILL_TO", "OPERATING_UNIT"]),
    SALESPERSON: chain("SALESPERSON", ["SHIP_TO", "BILL_TO", "OPERATING_UNIT"]),

    CURRENCY: [related("PRICE_LIST.CURRENCY"), profile("DEFAULT_CURRENCY")],
    PRICING_DATE: [same("ORDERED_DATE")],
    PAYMENT_TERMS: chain("PAYMENT_TERMS", ["AGREEMENT", "BILL_TO", "CUSTOMER", "PRICE_LIST"]),
    PAYMENT_TYPE: [related("CUSTOMER.PAYMENT_TYPE"), profile("DEFAULT_PAYMENT_TYPE")],
    INVOICING_RULE: [related("ORDER_TYPE.INVOICING_RULE")],

    REQUEST_DATE: [same("NEED_BY_DATE"), same("ORDERED_DATE")],
    REQUEST_DATE_TYPE: [related("CUSTOMER.REQUEST_DATE_TYPE"), dictionary],
    WAREHOUSE: chain("WAREHOUSE", ["SHIP_TO", "CUSTOMER", "ORDER_TYPE", "OPERATING_UNIT"]),
    SHIPPING_METHOD: chain("SHIPPING_METHOD", [
      "SHIP_TO",
      "BILL_TO",
      "CUSTOMER",
      "ORDER_TYPE",
      "PRICE_LIST",
    ]),
    SHIPMENT_PRIORITY: [related("ORDER_TYPE.SHIPMENT_PRIORITY")],
    FOB: chain("FOB", ["SHIP_TO", "BILL_TO", "CUSTOMER", "ORDER_TYPE"]),
    FREIGHT_TERMS: chain("FREIGHT_TERMS", [
      "AGREEMENT",
      "SHIP_TO",
      "CUSTOMER",
      "ORDER_TYPE",
      "PRICE_LIST",
    ]),
    DEMAND_CLASS: chain("DEMAND_CLASS", ["SHIP_TO", "ORDER_TYPE"]),

    TAX_HANDLING: [dictionary],
    TAX_EXEMPT_NUMBER: [related("CUSTOMER.TAX_EXEMPT_NUMBER")],
  }),
];

const LINE_RULES: RuleSeed[] = [
  rule("LINE", "RETURN_REASON", 10, "RETURN_LINE", [constant("UNSPECIFIED")]),

  ...always("LINE", {
    ...fromParent([
      "PO_NUMBER",
      "SHIP_TO",
      "BILL_TO",
      "SALESPERSON",
      "AGREEMENT",
      "SALES_AGREEMENT",
    ]),
    ...fromParent(["PRICING_DATE", "PAYMENT_TERMS", "INVOICING_RULE", "REQUEST_DATE"]),
    ...fromParent(["SHIPPING_INSTRUCTIONS", "TAX_HANDLING", "TAX_EXEMPT_NUMBER"]),

    ITEM: [related("SALES_AGREEMENT_LINE.ITEM")],
    QUANTITY: [dictionary],
    UOM: [related("ITEM.UOM")],
    LINE_TYPE: [related("PARENT.ORDER_TYPE.LINE_TYPE")],
    LINE_CATEGORY: [related("LINE_TYPE.LINE_CATEGORY")],
    SOURCE_TYPE: [related("LINE_TYPE.SOURCE_TYPE"), dictionary],
    SHIP_TO_CONTACT: [related("SHIP_TO.CONTACT")],
    BILL_TO_CONTACT: [related("BILL_TO.CONTACT")],
    PRICE_LIST: chain("PRICE_LIST", ["SALES_AGREEMENT_LINE", "AGREEMENT", "LINE_TYPE", "PARENT"]),
    LATEST_ACCEPTABLE_DATE: [same("REQUEST_DATE")],
    WAREHOUSE: chain("WAREHOUSE", ["SALES_AGREEMENT_LINE", "LINE_TYPE", "ITEM", "PARENT"]),
    SHIPPING_METHOD: chain("SHIPPING_METHOD", ["ITEM", "PARENT"]),
    SHIPMENT_PRIORITY: chain("SHIPMENT_PRIORITY", ["LINE_TYPE", "PARENT"]),
    FOB: chain("FOB", ["LINE_TYPE", "PARENT"]),
    FREIGHT_TERMS: chain("FREIGHT_TERMS", ["LINE_TYPE", "PARENT"]),
    DEMAND_CLASS: chain("DEMAND_CLASS", ["LINE_TYPE", "PARENT"]),
  }),
];

/** `header` is the path from the payment up to its order header. */
function paymentRules(entity: string, header: string): RuleSeed[] {
  return [
    ...["CARD_BRAND", "CARD_HOLDER", "CARD_LAST_FOUR"].map((code) =>
      rule(entity, code, 10, "CARD_PAYMENT", [related(`${header}.CUSTOMER.${code}`)]),
    ),
    ...always(entity, {
      PAYMENT_TYPE: [related(`${header}.PAYMENT_TYPE`)],
      RECEIPT_METHOD: [related("PAYMENT_TYPE.RECEIPT_METHOD")],
    }),
  ];
}

export const ORDER_RULES: RuleSeed[] = [
  ...HEADER_RULES,
  ...LINE_RULES,
  ...paymentRules("HEADER_PAYMENT", "PARENT"),
  ...paymentRules("LINE_PAYMENT", "PARENT.PARENT"),
];
