import type { Source } from "@/lib/engine/model/sources";
import {
  always,
  call,
  chain,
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

const HEADER_SOURCES: Record<string, Source[]> = {
  OPERATING_UNIT: [profile("DEFAULT_OPERATING_UNIT")],
  ORDER_TYPE: chain("ORDER_TYPE", ["SHIP_TO", "BILL_TO", "OPERATING_UNIT"]),
  CONTACT: [related("CUSTOMER.CONTACT")],
  ADDRESS: [related("CUSTOMER.BILL_TO")],
  PHONE: [related("CUSTOMER.PHONE")],
  PO_NUMBER: [related("AGREEMENT.PO_NUMBER")],
  EXPIRATION_DATE: [system("SYSDATE+30")],
  SALESPERSON: chain("SALESPERSON", ["CUSTOMER", "OPERATING_UNIT"]),
  SALES_GROUP: [related("SALESPERSON.SALES_GROUP")],
  CONTRACT_TEMPLATE: [related("OPERATING_UNIT.CONTRACT_TEMPLATE")],

  PRICE_LIST: chain("PRICE_LIST", [
    "AGREEMENT",
    "ACCOUNT",
    "BILL_TO_CUSTOMER",
    "ORDER_TYPE",
    "OPERATING_UNIT",
  ]),
  CURRENCY: [related("PRICE_LIST.CURRENCY"), profile("DEFAULT_CURRENCY")],
  PRICING_DATE: [system("SYSDATE")],
  PAYMENT_TERMS: chain("PAYMENT_TERMS", ["AGREEMENT", "BILL_TO", "BILL_TO_CUSTOMER", "PRICE_LIST"]),
  PAYMENT_TYPE: [related("BILL_TO_CUSTOMER.PAYMENT_TYPE"), profile("DEFAULT_PAYMENT_TYPE")],
  AUTOMATIC_PRICING: [profile("ASO_AUTOMATIC_PRICING")],
  AUTOMATIC_TAX: [profile("ASO_AUTOMATIC_TAX")],

  SHIP_TO_CUSTOMER: [same("CUSTOMER")],
  SHIP_TO_ACCOUNT: [related("SHIP_TO_CUSTOMER.ACCOUNT")],
  SHIP_TO: [related("SHIP_TO_CUSTOMER.SHIP_TO")],
  SHIP_TO_CONTACT: [related("SHIP_TO.CONTACT")],
  SHIPPING_METHOD: chain("SHIPPING_METHOD", [
    "SHIP_TO",
    "ORDER_TYPE",
    "PRICE_LIST",
    "OPERATING_UNIT",
  ]),
  SHIPMENT_PRIORITY: [related("ORDER_TYPE.SHIPMENT_PRIORITY"), dictionary],
  FOB: chain("FOB", ["SHIP_TO", "BILL_TO", "ORDER_TYPE"]),
  FREIGHT_TERMS: chain("FREIGHT_TERMS", ["AGREEMENT", "SHIP_TO", "ORDER_TYPE", "PRICE_LIST"]),
  DEMAND_CLASS: chain("DEMAND_CLASS", ["SHIP_TO", "ORDER_TYPE"]),
  REQUEST_DATE_TYPE: [related("ACCOUNT.REQUEST_DATE_TYPE"), dictionary],

  BILL_TO_CUSTOMER: [same("CUSTOMER")],
  BILL_TO_ACCOUNT: [related("BILL_TO_CUSTOMER.ACCOUNT")],
  BILL_TO: [related("BILL_TO_CUSTOMER.BILL_TO")],
  BILL_TO_CONTACT: [related("BILL_TO.CONTACT")],

  END_CUSTOMER_ACCOUNT: [related("END_CUSTOMER.ACCOUNT")],
  END_CUSTOMER_ADDRESS: [related("END_CUSTOMER.SHIP_TO")],
  END_CUSTOMER_CONTACT: [related("END_CUSTOMER.CONTACT")],
};

export const QUOTE_CONDITIONS: ConditionSeed[] = [
  {
    entity: "QUOTE_LINE",
    code: "MODEL_COMPONENT",
    name: "Model Component",
    description: "A line that belongs to an assemble-to-order model, and ships with it.",
    tests: [{ attribute: "ATO_LINE", operator: "isNotEmpty" }],
  },
];

export const QUOTE_RULES: RuleSeed[] = [
  ...always("QUOTE_HEADER", HEADER_SOURCES),

  ...always("QUOTE_OPPTY", {
    ...HEADER_SOURCES,
    SALESPERSON: [same("OWNER"), ...chain("SALESPERSON", ["CUSTOMER", "OPERATING_UNIT"])],
    CURRENCY: [call("PRICE_LIST_CURRENCY"), profile("DEFAULT_CURRENCY")],
    EXPIRATION_DATE: [same("CLOSE_DATE"), system("SYSDATE+30")],
  }),

  rule("QUOTE_LINE", "SHIPPING_METHOD", 10, "MODEL_COMPONENT", [related("PARENT.SHIPPING_METHOD")]),
  ...always("QUOTE_LINE", {
    ...fromParent(["AGREEMENT", "PO_NUMBER", "PAYMENT_TERMS", "SHIP_TO_ACCOUNT", "SHIP_TO"]),
    ...fromParent(["BILL_TO_CUSTOMER", "BILL_TO_ACCOUNT", "BILL_TO"]),
    QUANTITY: [dictionary],
    UOM: [related("ITEM.UOM")],
    LINE_TYPE: [related("PARENT.ORDER_TYPE.LINE_TYPE")],
    LINE_CATEGORY: [related("LINE_TYPE.LINE_CATEGORY")],
    PRICE_LIST: chain("PRICE_LIST", ["AGREEMENT", "LINE_TYPE", "PARENT"]),
    REQUEST_DATE: [system("SYSDATE+7")],
    WAREHOUSE: chain("WAREHOUSE", ["LINE_TYPE", "ITEM", "PARENT.OPERATING_UNIT"]),
    SHIPPING_METHOD: chain("SHIPPING_METHOD", ["ITEM", "PARENT"]),
    SHIPMENT_PRIORITY: chain("SHIPMENT_PRIORITY", ["LINE_TYPE", "PARENT"]),
    FOB: chain("FOB", ["LINE_TYPE", "PARENT"]),
    FREIGHT_TERMS: chain("FREIGHT_TERMS", ["LINE_TYPE", "PARENT"]),
    DEMAND_CLASS: chain("DEMAND_CLASS", ["LINE_TYPE", "PARENT"]),
  }),
];
