import { attribute, section, type AttributeSeed, type EntitySeed } from "../builders";

const entered = { defaultable: false };
const kept = { keepPrevious: true };

const shipTo = attribute("SHIP_TO", "Ship To", "SITE", { column: "SHIP_TO_ORG_ID" });
const billTo = attribute("BILL_TO", "Bill To", "SITE", { column: "INVOICE_TO_ORG_ID" });
const shipToContact = attribute("SHIP_TO_CONTACT", "Ship To Contact", "CONTACT");
const billToContact = attribute("BILL_TO_CONTACT", "Bill To Contact", "CONTACT");
const poNumber = attribute("PO_NUMBER", "Customer PO", "text", {
  ...kept,
  column: "CUST_PO_NUMBER",
});
const salesperson = attribute("SALESPERSON", "Salesperson", "SALESPERSON", {
  ...kept,
  column: "SALESREP_ID",
});
const agreement = attribute("AGREEMENT", "Agreement", "AGREEMENT", { column: "AGREEMENT_ID" });
const salesAgreement = attribute("SALES_AGREEMENT", "Sales Agreement");
const priceList = attribute("PRICE_LIST", "Price List", "PRICE_LIST", { column: "PRICE_LIST_ID" });
const pricingDate = attribute("PRICING_DATE", "Pricing Date", "date", { column: "PRICING_DATE" });
const requestDate = attribute("REQUEST_DATE", "Request Date", "date", { column: "REQUEST_DATE" });
const invoicingRule = attribute("INVOICING_RULE", "Invoicing Rule");
const paymentTerms = attribute("PAYMENT_TERMS", "Payment Terms", "PAYMENT_TERMS", {
  ...kept,
  column: "PAYMENT_TERM_ID",
});

export const originalQuantity = attribute("ORIGINAL_QUANTITY", "Original Quantity", "number");
export const manualPrice = attribute("MANUAL_PRICE", "Price by Hand", "number");

export const FIGURES = section("Totals", [
  attribute("LINE_COUNT", "Line Count", "number", entered),
  attribute("TOTAL_QUANTITY", "Total Quantity", "number", entered),
  attribute("ORDER_TOTAL", "Order Total", "number", entered),
]);

const SHIPPING = [
  attribute("WAREHOUSE", "Warehouse", "WAREHOUSE", { ...kept, column: "SHIP_FROM_ORG_ID" }),
  attribute("SHIPPING_METHOD", "Shipping Method", "SHIPPING_METHOD", {
    column: "SHIPPING_METHOD_CODE",
  }),
  attribute("SHIPMENT_PRIORITY", "Shipment Priority", "SHIPMENT_PRIORITY", {
    column: "SHIPMENT_PRIORITY_CODE",
  }),
  attribute("FOB", "FOB", "FOB", { column: "FOB_POINT_CODE" }),
  attribute("FREIGHT_TERMS", "Freight Terms", "FREIGHT_TERMS", { column: "FREIGHT_TERMS_CODE" }),
  attribute("DEMAND_CLASS", "Demand Class", "DEMAND_CLASS", { column: "DEMAND_CLASS_CODE" }),
  attribute("SHIPPING_INSTRUCTIONS", "Shipping Instructions", "text", { inConditions: false }),
];

const TAX = section("Tax", [
  attribute("TAX_HANDLING", "Tax Handling", "TAX_HANDLING", {
    default: "STANDARD",
    column: "TAX_EXEMPT_FLAG",
  }),
  attribute("TAX_EXEMPT_NUMBER", "Tax Exemption Number", "text"),
]);

const HEADER_ATTRIBUTES: AttributeSeed[] = [
  ...section("Customer", [
    attribute("CUSTOMER", "Customer", "CUSTOMER", { sequence: 10, column: "SOLD_TO_ORG_ID" }),
    attribute("CONTACT", "Contact"),
    poNumber,
    shipTo,
    shipToContact,
    billTo,
    billToContact,
  ]),
  ...section("Order", [
    attribute("ORDER_NUMBER", "Order Number", "text", {
      sequence: 90,
      inConditions: false,
      column: "ORDER_NUMBER",
    }),
    attribute("OPERATING_UNIT", "Operating Unit", "OPERATING_UNIT", {
      sequence: 10,
      column: "ORG_ID",
    }),
    attribute("ORDER_TYPE", "Order Type", "ORDER_TYPE", { sequence: 20, column: "ORDER_TYPE_ID" }),
    attribute("ORDER_SOURCE", "Order Source", "ORDER_SOURCE", {
      default: "ONLINE",
      column: "ORDER_SOURCE_ID",
    }),
    attribute("ORDERED_DATE", "Date Ordered", "date", { column: "ORDERED_DATE" }),
    salesperson,
    attribute("SALES_CHANNEL", "Sales Channel", "SALES_CHANNEL", { column: "SALES_CHANNEL_CODE" }),
    attribute("COPIED_FROM", "Copied From", "PAST_ORDER", entered),
    attribute("REQUISITION", "Parts Requisition", "REQUISITION", {
      ...entered,
      column: "ORIG_SYS_DOCUMENT_REF",
    }),
    attribute("CREATED_BY", "Created By", "text"),
  ]),
  ...section("Pricing and Payment", [
    agreement,
    salesAgreement,
    priceList,
    attribute("CURRENCY", "Currency", "CURRENCY", { column: "TRANSACTIONAL_CURR_CODE" }),
    pricingDate,
    paymentTerms,
    attribute("PAYMENT_TYPE", "Payment Type", "PAYMENT_TYPE", { column: "PAYMENT_TYPE_CODE" }),
    invoicingRule,
  ]),
  ...section("Shipping", [
    requestDate,
    attribute("REQUEST_DATE_TYPE", "Request Date Type", "REQUEST_DATE_TYPE", { default: "SHIP" }),
    attribute("NEED_BY_DATE", "Need-By Date", "date"),
    ...SHIPPING,
  ]),
  ...TAX,
];

const LINE_ATTRIBUTES: AttributeSeed[] = [
  ...section("Item", [
    attribute("LINE_NUMBER", "Line Number", "number", entered),
    attribute("ITEM", "Item", "ITEM", { sequence: 10, column: "INVENTORY_ITEM_ID" }),
    attribute("QUANTITY", "Quantity", "number", { default: 1, column: "ORDERED_QUANTITY" }),
    attribute("UOM", "UOM", "UOM", { column: "ORDER_QUANTITY_UOM" }),
    attribute("LINE_TYPE", "Line Type", "LINE_TYPE", { sequence: 20, column: "LINE_TYPE_ID" }),
    attribute("LINE_CATEGORY", "Line Category", "LINE_CATEGORY", { column: "LINE_CATEGORY_CODE" }),
    attribute("RETURN_REASON", "Return Reason"),
    originalQuantity,
    attribute("ATO_LINE", "ATO Model Line", "number", entered),
    attribute("TOP_MODEL_LINE", "PTO Model Line", "number", entered),
  ]),
  ...section("Customer", [poNumber, shipTo, shipToContact, billTo, billToContact, salesperson]),
  ...section("Pricing and Payment", [
    agreement,
    salesAgreement,
    attribute("SALES_AGREEMENT_LINE", "Sales Agreement Line"),
    priceList,
    pricingDate,
    manualPrice,
    paymentTerms,
    invoicingRule,
  ]),
  ...section("Shipping", [
    requestDate,
    attribute("LATEST_ACCEPTABLE_DATE", "Latest Acceptable Date", "date"),
    attribute("SOURCE_TYPE", "Source Type", "SOURCE_TYPE", { default: "INTERNAL" }),
    ...SHIPPING,
  ]),
  ...TAX,
];

const PAYMENT_ATTRIBUTES: AttributeSeed[] = section("Payment", [
  attribute("PAYMENT_TYPE", "Payment Type", "PAYMENT_TYPE", { sequence: 10 }),
  attribute("RECEIPT_METHOD", "Receipt Method"),
  attribute("AMOUNT", "Amount", "number"),
  attribute("CARD_BRAND", "Card Brand"),
  attribute("CARD_HOLDER", "Card Holder", "text", { inConditions: false }),
  attribute("CARD_LAST_FOUR", "Card Last Four Digits", "text", {
    inConditions: false,
    maxLength: 4,
  }),
]);

const AGREEMENT_HEADER_ATTRIBUTES: AttributeSeed[] = [
  attribute("CUSTOMER", "Customer"),
  attribute("ACTIVATION_DATE", "Activation Date", "date"),
  attribute("EXPIRATION_DATE", "Expiration Date", "date"),
  attribute("PRICE_LIST", "Price List"),
  attribute("CURRENCY", "Currency", "CURRENCY", { default: "USD" }),
  attribute("PAYMENT_TERMS", "Payment Terms", "PAYMENT_TERMS", { default: "NET_30" }),
  attribute("VERSION_NUMBER", "Version Number", "number", { default: 0 }),
  attribute("ON_HOLD", "On Hold", "boolean", { default: false }),
  attribute("ENFORCE_PRICE_LIST", "Enforce Price List", "boolean", { default: false }),
];

const AGREEMENT_LINE_ATTRIBUTES: AttributeSeed[] = [
  attribute("ITEM", "Item"),
  attribute("UOM", "UOM", "UOM", { default: "EA" }),
  attribute("PRICE_LIST", "Price List"),
  attribute("MIN_QUANTITY", "Minimum Quantity Agreed", "number", { default: 0 }),
  attribute("MAX_QUANTITY", "Maximum Quantity Agreed", "number"),
  attribute("ALLOW_OVERRIDE", "Allow Quantity Override", "boolean", { default: false }),
];

const fixed = (attributes: AttributeSeed[]): Pick<EntitySeed, "fixedDefaults" | "attributes"> => ({
  fixedDefaults: true,
  attributes: attributes.map((each) => ({ ...each, defaultable: false, inConditions: false })),
});

export const ORDER_ENTITIES: EntitySeed[] = [
  {
    code: "HEADER",
    name: "Order Header",
    databaseObject: "OE_AK_ORDER_HEADERS_V",
    attributes: [...HEADER_ATTRIBUTES, ...FIGURES],
  },
  {
    code: "LINE",
    name: "Order Line",
    parent: "HEADER",
    databaseObject: "OE_AK_ORDER_LINES_V",
    attributes: LINE_ATTRIBUTES,
  },
  {
    code: "HEADER_PAYMENT",
    name: "Order Payment",
    parent: "HEADER",
    attributes: PAYMENT_ATTRIBUTES,
  },
  { code: "LINE_PAYMENT", name: "Line Payment", parent: "LINE", attributes: PAYMENT_ATTRIBUTES },
  {
    code: "AGREEMENT_HEADER",
    name: "Sales Agreement Header",
    ...fixed(AGREEMENT_HEADER_ATTRIBUTES),
  },
  {
    code: "AGREEMENT_LINE",
    name: "Sales Agreement Line",
    parent: "AGREEMENT_HEADER",
    ...fixed(AGREEMENT_LINE_ATTRIBUTES),
  },
].map((entity) => ({ ...entity, application: "ONT" }));
