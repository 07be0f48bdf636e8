import { dependencies, type Dependents, type DependencySeed } from "../builders";

const LINE_TERMS = ["PRICE_LIST", "FOB", "FREIGHT_TERMS", "PAYMENT_TERMS", "SHIPPING_METHOD"];
const HEADER_TERMS = [...LINE_TERMS, "SALESPERSON", "ORDER_TYPE"];
const PRICE_LIST_TERMS = { no: ["PAYMENT_TERMS", "FREIGHT_TERMS", "SHIPPING_METHOD"] };

/** The pairs that Oracle Quoting predefines for a header, each with its Yes or No. */
const HEADER: Record<string, Dependents> = {
  OPERATING_UNIT: {
    yes: ["ORDER_TYPE", "PRICE_LIST", "SALESPERSON", "CONTRACT_TEMPLATE", "SHIPPING_METHOD"],
  },
  ORDER_TYPE: {
    yes: ["PRICE_LIST"],
    no: ["SHIPMENT_PRIORITY", "SHIPPING_METHOD", "FOB", "DEMAND_CLASS", "FREIGHT_TERMS"],
  },
  AGREEMENT: {
    yes: ["PAYMENT_TERMS", "PRICE_LIST"],
    no: ["PO_NUMBER", "BILL_TO_CUSTOMER", "BILL_TO_ACCOUNT", "FREIGHT_TERMS"],
  },
  CUSTOMER: {
    yes: [
      ...["ADDRESS", "PHONE"],
      ...["BILL_TO_CUSTOMER", "BILL_TO_ACCOUNT", "BILL_TO"],
      ...["SHIP_TO_CUSTOMER", "SHIP_TO_ACCOUNT", "SHIP_TO"],
    ],
    no: [
      ...["CONTACT", "BILL_TO_CONTACT", "SHIP_TO_CONTACT"],
      ...["END_CUSTOMER", "END_CUSTOMER_ACCOUNT", "END_CUSTOMER_CONTACT", "END_CUSTOMER_ADDRESS"],
      ...["AUTOMATIC_PRICING", "AUTOMATIC_TAX"],
    ],
  },
  ACCOUNT: { yes: ["PRICE_LIST", "REQUEST_DATE_TYPE"], no: ["FOB", "FREIGHT_TERMS"] },
  BILL_TO_ACCOUNT: { no: HEADER_TERMS },
  BILL_TO: { no: [...HEADER_TERMS, "DEMAND_CLASS"], when: "BILL_TO_ACCOUNT" },
  SHIP_TO_ACCOUNT: { no: HEADER_TERMS },
  SHIP_TO: { no: [...HEADER_TERMS, "DEMAND_CLASS"], when: "SHIP_TO_ACCOUNT" },
  PRICE_LIST: PRICE_LIST_TERMS,
  SALESPERSON: { yes: ["SALES_GROUP"] },
};

/** The pairs that Oracle Quoting predefines for a line. */
const LINE: Record<string, Dependents> = {
  LINE_TYPE: {
    no: ["PRICE_LIST", "SHIPMENT_PRIORITY", "FOB", "DEMAND_CLASS", "FREIGHT_TERMS", "WAREHOUSE"],
  },
  AGREEMENT: {
    yes: ["PRICE_LIST"],
    no: ["PO_NUMBER", "PAYMENT_TERMS", "BILL_TO_CUSTOMER", "BILL_TO_ACCOUNT", "FREIGHT_TERMS"],
  },
  BILL_TO_ACCOUNT: { no: LINE_TERMS },
  BILL_TO: { no: [...LINE_TERMS, "DEMAND_CLASS"], when: "BILL_TO_ACCOUNT" },
  SHIP_TO_ACCOUNT: { no: LINE_TERMS },
  SHIP_TO: { no: [...LINE_TERMS, "DEMAND_CLASS"], when: "SHIP_TO_ACCOUNT" },
  PRICE_LIST: PRICE_LIST_TERMS,
};

/**
 * What the shipped rules read besides. Contacts stay off, as switching them on would move them
 * with the customer by way of the address, which the predefined pairs say not to do.
 */
const HEADER_ADDITIONS: Record<string, Dependents> = {
  CUSTOMER: { yes: ["ACCOUNT", "SALESPERSON"] },
  PRICE_LIST: { yes: ["CURRENCY"] },
  BILL_TO_CUSTOMER: {
    yes: ["BILL_TO_ACCOUNT", "BILL_TO", "PRICE_LIST", "PAYMENT_TERMS", "PAYMENT_TYPE"],
  },
  SHIP_TO_CUSTOMER: { yes: ["SHIP_TO_ACCOUNT", "SHIP_TO"] },
  END_CUSTOMER: { yes: ["END_CUSTOMER_ACCOUNT", "END_CUSTOMER_ADDRESS", "END_CUSTOMER_CONTACT"] },
  BILL_TO: { no: ["BILL_TO_CONTACT"] },
  SHIP_TO: { no: ["SHIP_TO_CONTACT"] },
};

const LINE_ADDITIONS: Record<string, Dependents> = {
  ITEM: { yes: ["UOM", "WAREHOUSE", "SHIPPING_METHOD", "MANUAL_PRICE"] },
  UOM: { yes: ["MANUAL_PRICE"] },
  LINE_TYPE: { yes: ["LINE_CATEGORY"] },
  ATO_LINE: { yes: ["SHIPPING_METHOD"] },
};

const addition = { addition: true };

export const QUOTE_DEPENDENCIES: DependencySeed[] = [
  ...dependencies("QUOTE_HEADER", HEADER),
  ...dependencies("QUOTE_HEADER", HEADER_ADDITIONS, addition),
  ...dependencies("QUOTE_LINE", LINE),
  ...dependencies("QUOTE_LINE", LINE_ADDITIONS, addition),

  // An opportunity becomes a quote in one step, so its pairs are listed but off.
  ...[
    ...dependencies("QUOTE_OPPTY", HEADER, addition),
    ...dependencies("QUOTE_OPPTY", HEADER_ADDITIONS, addition),
    ...dependencies(
      "QUOTE_OPPTY",
      { OWNER: { no: ["SALESPERSON"] }, CLOSE_DATE: { no: ["EXPIRATION_DATE"] } },
      addition,
    ),
  ].map((each) => ({ ...each, enabled: false })),
];
