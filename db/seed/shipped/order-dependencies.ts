import { dependencies, type Dependents, type DependencySeed } from "../builders";

const TERMS = ["PRICE_LIST", "SHIPPING_METHOD", "FOB"];

const HEADER: Record<string, Dependents> = {
  OPERATING_UNIT: { yes: ["ORDER_TYPE", "SALESPERSON", "WAREHOUSE"] },
  CUSTOMER: {
    yes: [
      ...TERMS,
      ...["CONTACT", "SHIP_TO", "BILL_TO", "SALES_CHANNEL", "PAYMENT_TERMS", "PAYMENT_TYPE"],
      ...["REQUEST_DATE_TYPE", "WAREHOUSE", "FREIGHT_TERMS", "TAX_HANDLING", "TAX_EXEMPT_NUMBER"],
    ],
  },
  SHIP_TO: {
    yes: [
      ...TERMS,
      ...[
        "SHIP_TO_CONTACT",
        "ORDER_TYPE",
        "SALESPERSON",
        "WAREHOUSE",
        "FREIGHT_TERMS",
        "DEMAND_CLASS",
      ],
    ],
  },
  BILL_TO: { yes: [...TERMS, "BILL_TO_CONTACT", "ORDER_TYPE", "SALESPERSON", "PAYMENT_TERMS"] },
  ORDER_TYPE: {
    yes: [
      ...TERMS,
      ...["INVOICING_RULE", "WAREHOUSE", "SHIPMENT_PRIORITY", "FREIGHT_TERMS", "DEMAND_CLASS"],
    ],
    // An order keeps the number it was given.
    no: ["ORDER_NUMBER"],
  },
  ORDER_SOURCE: { yes: ["SHIPMENT_PRIORITY", "SHIPPING_METHOD"] },
  ORDERED_DATE: { yes: ["PRICING_DATE", "REQUEST_DATE"] },
  COPIED_FROM: { yes: ["SHIPMENT_PRIORITY"] },
  REQUISITION: { yes: ["NEED_BY_DATE"] },
  NEED_BY_DATE: { yes: ["REQUEST_DATE", "SHIPPING_METHOD"] },
  AGREEMENT: { yes: ["PO_NUMBER", "PRICE_LIST", "PAYMENT_TERMS", "FREIGHT_TERMS"] },
  SALES_AGREEMENT: {
    yes: [
      "PO_NUMBER",
      "PRICE_LIST",
      "PAYMENT_TERMS",
      "FREIGHT_TERMS",
      "WAREHOUSE",
      "SHIPPING_METHOD",
    ],
  },
  PRICE_LIST: { yes: ["CURRENCY", "PAYMENT_TERMS", "FREIGHT_TERMS", "SHIPPING_METHOD"] },
};

const LINE: Record<string, Dependents> = {
  SALES_AGREEMENT_LINE: { yes: ["ITEM", "PRICE_LIST", "WAREHOUSE"] },
  ITEM: { yes: ["UOM", "WAREHOUSE", "SHIPPING_METHOD", "MANUAL_PRICE"] },
  UOM: { yes: ["MANUAL_PRICE"] },
  LINE_TYPE: {
    yes: [
      ...["LINE_CATEGORY", "SOURCE_TYPE", "PRICE_LIST", "WAREHOUSE", "SHIPMENT_PRIORITY"],
      ...["FOB", "FREIGHT_TERMS", "DEMAND_CLASS"],
    ],
  },
  LINE_CATEGORY: { yes: ["RETURN_REASON"] },
  SHIP_TO: { yes: ["SHIP_TO_CONTACT"] },
  BILL_TO: { yes: ["BILL_TO_CONTACT"] },
  AGREEMENT: { yes: ["PRICE_LIST"] },
  REQUEST_DATE: { yes: ["LATEST_ACCEPTABLE_DATE"] },
};

const PAYMENT: Record<string, Dependents> = {
  PAYMENT_TYPE: { yes: ["RECEIPT_METHOD", "CARD_BRAND", "CARD_HOLDER", "CARD_LAST_FOUR"] },
};

export const ORDER_DEPENDENCIES: DependencySeed[] = [
  ...dependencies("HEADER", HEADER),
  ...dependencies("LINE", LINE),
  ...dependencies("HEADER_PAYMENT", PAYMENT),
  ...dependencies("LINE_PAYMENT", PAYMENT),
];
