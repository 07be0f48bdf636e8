import { attribute, section, type AttributeSeed, type EntitySeed } from "../builders";
import { FIGURES, manualPrice, originalQuantity } from "./order-entities";
import { ENABLE_DEFAULTING } from "./profiles";

const entered = { defaultable: false };
const freeText = { inConditions: false };

const HEADER_ATTRIBUTES: AttributeSeed[] = [
  ...section("Customer", [
    attribute("CUSTOMER", "Customer Name", "CUSTOMER", entered),
    attribute("ACCOUNT", "Account Number", "ACCOUNT", entered),
    attribute("CONTACT", "Contact Name"),
    attribute("ADDRESS", "Address", "SITE"),
    attribute("PHONE", "Phone", "text", freeText),
    attribute("PO_NUMBER", "PO Number", "text"),
  ]),
  ...section("Quote", [
    attribute("OPERATING_UNIT", "Operating Unit", "OPERATING_UNIT", { sequence: 10 }),
    attribute("ORDER_TYPE", "Order Type", "ORDER_TYPE", {
      sequence: 20,
      column: "Q_ORDER_TYPE_ID",
    }),
    attribute("EXPIRATION_DATE", "Expiration Date", "date"),
    attribute("SALESPERSON", "Primary Salesperson"),
    attribute("SALES_GROUP", "Primary Salesgroup"),
    attribute("CONTRACT_TEMPLATE", "Contract Template"),
    attribute("STATUS", "Status", "QUOTE_STATUS", entered),
    attribute("OPPORTUNITY_NAME", "Opportunity Name", "text", entered),
    attribute("SALES_SUPPLEMENT", "Sales Supplement", "text", { ...entered, ...freeText }),
  ]),
  ...section("Pricing and Payment", [
    attribute("AGREEMENT", "Pricing Agreement"),
    attribute("PRICE_LIST", "Price List", "PRICE_LIST", { column: "Q_PRICE_LIST_ID" }),
    attribute("CURRENCY", "Currency"),
    attribute("PRICING_DATE", "Pricing Date", "date"),
    attribute("PAYMENT_TERMS", "Payment Terms"),
    attribute("PAYMENT_TYPE", "Payment Type"),
    attribute("AUTOMATIC_PRICING", "Automatic Pricing", "boolean"),
    attribute("AUTOMATIC_TAX", "Automatic Tax", "boolean"),
  ]),
  ...section("Billing", [
    attribute("BILL_TO_CUSTOMER", "Billing Customer Name", "CUSTOMER"),
    attribute("BILL_TO_ACCOUNT", "Billing Account Number", "ACCOUNT"),
    attribute("BILL_TO", "Billing Address", "SITE"),
    attribute("BILL_TO_CONTACT", "Billing Contact Name", "CONTACT"),
  ]),
  ...section("Shipping", [
    attribute("SHIP_TO_CUSTOMER", "Shipping Customer Name", "CUSTOMER"),
    attribute("SHIP_TO_ACCOUNT", "Shipping Account Number", "ACCOUNT"),
    attribute("SHIP_TO", "Shipping Address", "SITE"),
    attribute("SHIP_TO_CONTACT", "Shipping Contact Name", "CONTACT"),
    attribute("SHIPPING_METHOD", "Shipping Method"),
    attribute("SHIPMENT_PRIORITY", "Shipping Priority", "SHIPMENT_PRIORITY", {
      default: "STANDARD",
      column: "Q_SHIPMENT_PRIORITY_CODE",
    }),
    attribute("FOB", "FOB"),
    attribute("FREIGHT_TERMS", "Freight Terms"),
    attribute("DEMAND_CLASS", "Demand Class"),
    attribute("REQUEST_DATE_TYPE", "Requested Date Type", "REQUEST_DATE_TYPE", { default: "SHIP" }),
  ]),
  ...section("End Customer", [
    attribute("END_CUSTOMER", "End Customer Name", "CUSTOMER"),
    attribute("END_CUSTOMER_ACCOUNT", "End Customer Account Number", "ACCOUNT"),
    attribute("END_CUSTOMER_ADDRESS", "End Customer Address", "SITE"),
    attribute("END_CUSTOMER_CONTACT", "End Customer Contact Name", "CONTACT"),
  ]),
];

const LINE_ATTRIBUTES: AttributeSeed[] = [
  ...section("Item", [
    attribute("LINE_NUMBER", "Line Number", "number", entered),
    attribute("ITEM", "Item", "ITEM", { sequence: 10, column: "INVENTORY_ITEM_ID" }),
    attribute("QUANTITY", "Quantity", "number", { default: 1, column: "QUANTITY" }),
    attribute("UOM", "UOM"),
    attribute("LINE_TYPE", "Line Type", "LINE_TYPE", { sequence: 20 }),
    attribute("LINE_CATEGORY", "Line Category"),
    originalQuantity,
    attribute("ATO_LINE", "ATO Model Line", "number", entered),
    attribute("TOP_MODEL_LINE", "PTO Model Line", "number", entered),
  ]),
  ...section("Pricing and Payment", [
    attribute("AGREEMENT", "Pricing Agreement", "AGREEMENT", { column: "AGREEMENT_ID" }),
    attribute("PRICE_LIST", "Price List", "PRICE_LIST", { column: "PRICE_LIST_ID" }),
    manualPrice,
    attribute("PAYMENT_TERMS", "Payment Terms"),
    attribute("PO_NUMBER", "PO Number", "text"),
  ]),
  ...section("Shipping", [
    attribute("SHIP_TO_ACCOUNT", "Shipping Account Number", "ACCOUNT"),
    attribute("SHIP_TO", "Shipping Address", "SITE"),
    attribute("REQUEST_DATE", "Request Date", "date"),
    attribute("WAREHOUSE", "Warehouse"),
    attribute("SHIPPING_METHOD", "Shipping Method"),
    attribute("SHIPMENT_PRIORITY", "Shipment Priority"),
    attribute("FOB", "FOB"),
    attribute("FREIGHT_TERMS", "Freight Terms"),
    attribute("DEMAND_CLASS", "Demand Class"),
  ]),
  ...section("Billing", [
    attribute("BILL_TO_CUSTOMER", "Billing Customer Name", "CUSTOMER"),
    attribute("BILL_TO_ACCOUNT", "Billing Account Number", "ACCOUNT"),
    attribute("BILL_TO", "Billing Address", "SITE"),
  ]),
];

const OPPORTUNITY_ATTRIBUTES: AttributeSeed[] = [
  // The columns of this entity's view start with O_ where the header's start with Q_.
  ...HEADER_ATTRIBUTES.map((each) => ({ ...each, column: each.column?.replace(/^Q_/, "O_") })),
  ...section("Opportunity", [
    attribute("OPPORTUNITY_NUMBER", "Opportunity Number", "text", entered),
    attribute("OPPORTUNITY_AMOUNT", "Opportunity Amount", "number", entered),
    attribute("WIN_PROBABILITY", "Win Probability", "number", entered),
    attribute("CLOSE_DATE", "Close Date", "date", entered),
    attribute("SALES_CHANNEL", "Sales Channel", "SALES_CHANNEL", entered),
    attribute("OWNER", "Opportunity Owner", "SALESPERSON", entered),
  ]),
];

const quoting = { application: "ASO", enabledBy: ENABLE_DEFAULTING };

export const QUOTE_ENTITIES: EntitySeed[] = [
  {
    ...quoting,
    code: "QUOTE_HEADER",
    name: "Quote Header",
    databaseObject: "ASO_AK_QUOTE_HEADER_V",
    attributes: [...HEADER_ATTRIBUTES, ...FIGURES],
  },
  {
    ...quoting,
    code: "QUOTE_LINE",
    name: "Quote Line",
    parent: "QUOTE_HEADER",
    databaseObject: "ASO_AK_QUOTE_LINE_V",
    attributes: LINE_ATTRIBUTES,
  },
  {
    ...quoting,
    code: "QUOTE_OPPTY",
    name: "Quote Opportunity",
    databaseObject: "ASO_AK_QUOTE_OPPTY_V",
    attributes: OPPORTUNITY_ATTRIBUTES,
  },
];
