import { field, type FieldSeed, type ObjectSeed } from "../builders";

const PLAIN_LISTS = {
  BUILD_OPTION: "Build Option",
  CARD_BRAND: "Card Brand",
  CONTRACT_TEMPLATE: "Contract Template",
  CURRENCY: "Currency",
  CUSTOMER_CLASS: "Customer Class",
  DEBUG_MODE: "Debug Mode",
  DEMAND_CLASS: "Demand Class",
  FOB: "FOB",
  FREIGHT_TERMS: "Freight Terms",
  INVOICING_RULE: "Invoicing Rule",
  ITEM_CATEGORY: "Item Category",
  ITEM_TYPE: "Item Type",
  LINE_CATEGORY: "Line Category",
  ORDER_SOURCE: "Order Source",
  PARTY_TYPE: "Party Type",
  PAYMENT_TERMS: "Payment Terms",
  QUOTE_STATUS: "Quote Status",
  RECEIPT_METHOD: "Receipt Method",
  REQUEST_DATE_TYPE: "Request Date Type",
  RESPONSIBILITY: "Responsibility",
  RETURN_REASON: "Return Reason",
  SALES_CHANNEL: "Sales Channel",
  SALES_GROUP: "Sales Group",
  SHIPMENT_PRIORITY: "Shipment Priority",
  SHIPPING_METHOD: "Shipping Method",
  SOURCE_SYSTEM: "Source System",
  SOURCE_TYPE: "Source Type",
  TAX_HANDLING: "Tax Handling",
  TRANSACTION_ENTITY: "Transaction Entity",
  UOM: "Unit of Measure",
  USER: "User",
  WAREHOUSE: "Warehouse",
};

const customer = field("CUSTOMER", "Customer");
const priceList = field("PRICE_LIST", "Price List");
const paymentTerms = field("PAYMENT_TERMS", "Payment Terms");
const freightTerms = field("FREIGHT_TERMS", "Freight Terms");
const shippingMethod = field("SHIPPING_METHOD", "Shipping Method");
const priority = field("SHIPMENT_PRIORITY", "Shipment Priority");
const fob = field("FOB", "FOB");
const demandClass = field("DEMAND_CLASS", "Demand Class");
const warehouse = field("WAREHOUSE", "Warehouse");
const salesperson = field("SALESPERSON", "Salesperson");
const orderType = field("ORDER_TYPE", "Order Type");
const contact = field("CONTACT", "Contact");
const currency = field("CURRENCY", "Currency");
const poNumber = field("PO_NUMBER", "PO Number", "text");
const dateType = field("REQUEST_DATE_TYPE", "Request Date Type");
const terms = [priceList, paymentTerms, freightTerms, shippingMethod];

function object(code: string, name: string, fields: FieldSeed[]): ObjectSeed {
  return { code, name, fields };
}

export const OBJECTS: ObjectSeed[] = [
  ...Object.entries(PLAIN_LISTS).map(([code, name]) => object(code, name, [])),

  object("OPERATING_UNIT", "Operating Unit", [
    orderType,
    priceList,
    currency,
    salesperson,
    shippingMethod,
    warehouse,
    field("CONTRACT_TEMPLATE", "Contract Template"),
  ]),
  object("CUSTOMER", "Customer", [
    field("CLASS", "Class", "CUSTOMER_CLASS"),
    field("PARTY_TYPE", "Party Type"),
    field("ACCOUNT", "Primary Account"),
    field("SHIP_TO", "Ship To", "SITE"),
    field("BILL_TO", "Bill To", "SITE"),
    contact,
    field("PHONE", "Phone", "text"),
    ...terms,
    fob,
    salesperson,
    warehouse,
    dateType,
    field("SALES_CHANNEL", "Sales Channel"),
    field("UNITS_THIS_YEAR", "Units This Year", "number"),
    field("TAX_EXEMPT_NUMBER", "Tax Exemption Number", "text"),
    field("PAYMENT_TYPE", "Payment Type"),
    field("CARD_BRAND", "Card Brand"),
    field("CARD_HOLDER", "Card Holder", "text"),
    { ...field("CARD_LAST_FOUR", "Card Last Four Digits", "text"), maxLength: 4 },
  ]),
  object("ACCOUNT", "Customer Account", [customer, priceList, paymentTerms, dateType]),
  object("SITE", "Site", [
    customer,
    contact,
    field("ADDRESS", "Address", "text"),
    field("CITY", "City", "text"),
    field("REGION", "State or Region", "text"),
    field("POSTAL_CODE", "Postal Code", "text"),
    field("COUNTRY", "Country", "text"),
    ...terms,
    fob,
    demandClass,
    salesperson,
    orderType,
    warehouse,
  ]),
  object("CONTACT", "Contact", [customer, field("EMAIL", "Email", "text")]),
  object("AGREEMENT", "Agreement", [customer, priceList, paymentTerms, freightTerms, poNumber]),
  object("SALES_AGREEMENT", "Sales Agreement", [customer, ...terms, warehouse, poNumber]),
  object("SALES_AGREEMENT_LINE", "Sales Agreement Line", [
    customer,
    field("SALES_AGREEMENT", "Sales Agreement"),
    field("ITEM", "Item"),
    priceList,
    warehouse,
  ]),
  object("ORDER_TYPE", "Order Type", [
    field("INTERNAL", "Internal", "boolean"),
    field("LINE_TYPE", "Line Type"),
    field("INVOICING_RULE", "Invoicing Rule"),
    ...terms,
    priority,
    fob,
    demandClass,
    warehouse,
  ]),
  object("LINE_TYPE", "Line Type", [
    field("LINE_CATEGORY", "Line Category"),
    field("SOURCE_TYPE", "Source Type"),
    priceList,
    priority,
    fob,
    demandClass,
    freightTerms,
    warehouse,
  ]),
  object("PRICE_LIST", "Price List", [currency, paymentTerms, freightTerms, shippingMethod]),
  object("ITEM", "Item", [
    field("CATEGORY", "Category", "ITEM_CATEGORY"),
    field("ITEM_TYPE", "Item Type"),
    field("UOM", "Unit of Measure"),
    field("WEIGHT", "Weight in kg", "number"),
    warehouse,
    shippingMethod,
  ]),
  object("SALESPERSON", "Salesperson", [field("SALES_GROUP", "Sales Group")]),
  object("PAYMENT_TYPE", "Payment Type", [field("RECEIPT_METHOD", "Receipt Method")]),
  object("REQUISITION", "Parts Requisition", [field("NEED_BY_DATE", "Need-By Date", "date")]),
  object("PAST_ORDER", "Original Order", [customer, priority]),
];
