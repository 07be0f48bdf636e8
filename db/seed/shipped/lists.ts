import { list, type RecordSeeds } from "../builders";

/** The records of the plain lists that any company needs. They stay when the sample goes. */
export const SHIPPED_RECORDS: Record<string, RecordSeeds> = {
  BUILD_OPTION: list({
    ALL: "Map all attributes",
    USED: "Map attributes used in active pricing setup",
  }),
  DEBUG_MODE: list({
    OFF: "Request Viewer Off",
    ON: "Request Viewer On",
    NO_LOG: "Request Viewer On, without the log",
  }),
  CARD_BRAND: list({ AMEX: "American Express", MASTERCARD: "Mastercard", VISA: "Visa" }),
  CURRENCY: list({
    CAD: "Canadian Dollar",
    EUR: "Euro",
    GBP: "Pound Sterling",
    JPY: "Yen",
    USD: "US Dollar",
  }),
  FOB: list({ DESTINATION: "Destination", ORIGIN: "Origin", PORT: "Port of Loading" }),
  FREIGHT_TERMS: list({
    COLLECT: "Collect",
    PREPAID: "Prepaid",
    PREPAY_AND_ADD: "Prepay and Add",
    THIRD_PARTY: "Third Party Billing",
  }),
  INVOICING_RULE: list({ ADVANCE: "In Advance", ARREARS: "In Arrears" }),
  ITEM_TYPE: list({
    ATO_MODEL: "Assemble-to-Order Model",
    CONFIGURATION: "Configuration",
    FAMILY: "Product Family",
    KIT: "Kit",
    OPTION: "Option",
    PTO_MODEL: "Pick-to-Order Model",
    SERVICE: "Service",
    STANDARD: "Standard",
  }),
  LINE_CATEGORY: list({ ORDER: "Order", RETURN: "Return" }),
  ORDER_SOURCE: list({
    COPY: "Copy",
    EDI: "EDI",
    INTERNAL: "Internal",
    ONLINE: "Online",
    WEB: "Web Store",
  }),
  PARTY_TYPE: list({ ORGANIZATION: "Organization", PERSON: "Person" }),
  PAYMENT_TERMS: list({
    IMMEDIATE: "Immediate",
    NET_15: "Net 15",
    NET_30: "Net 30",
    NET_45: "Net 45",
    NET_60: "Net 60",
    TWO_TEN_NET_30: "2% 10, Net 30",
  }),
  PAYMENT_TYPE: {
    CASH: { name: "Cash", RECEIPT_METHOD: "MANUAL" },
    CHECK: { name: "Check", RECEIPT_METHOD: "LOCKBOX" },
    CREDIT_CARD: { name: "Credit Card", RECEIPT_METHOD: "CARD" },
    WIRE: { name: "Wire Transfer", RECEIPT_METHOD: "BANK" },
  },
  QUOTE_STATUS: list({
    APPROVED: "Approved",
    DRAFTED: "Drafted",
    LOST: "Lost",
    ORDERED: "Ordered",
  }),
  RECEIPT_METHOD: list({
    BANK: "Bank Statement",
    CARD: "Card Settlement",
    LOCKBOX: "Lockbox",
    MANUAL: "Manual Receipt",
  }),
  REQUEST_DATE_TYPE: list({ ARRIVAL: "Arrival", SHIP: "Ship" }),
  RETURN_REASON: list({
    DAMAGED: "Damaged",
    UNSPECIFIED: "Not Specified",
    WRONG_ITEM: "Wrong Item",
  }),
  SALES_CHANNEL: list({ DIRECT: "Direct", PARTNER: "Partner", RETAIL: "Retail" }),
  SHIPMENT_PRIORITY: list({ HIGH: "High", LOW: "Low", STANDARD: "Standard" }),
  SHIPPING_METHOD: list({
    AIR: "Air Freight",
    ECONOMY: "Economy",
    EXPRESS: "Express",
    GROUND: "Ground",
    OCEAN: "Ocean Freight",
    PALLET: "Pallet Freight",
    SAME_DAY: "Same Day",
  }),
  SOURCE_TYPE: list({ EXTERNAL: "External (Drop Ship)", INTERNAL: "Internal" }),
  TAX_HANDLING: list({ EXEMPT: "Exempt", REQUIRE: "Require", STANDARD: "Standard" }),
  UOM: list({ BOX: "Box", EA: "Each", FT: "Foot", HR: "Hour", M: "Metre" }),
};

export const SEQUENCES = [
  { code: "STANDARD_ORDERS", name: "Standard Orders", next: 66001 },
  { code: "INTERNAL_ORDERS", name: "Internal Orders", next: 900001 },
];
