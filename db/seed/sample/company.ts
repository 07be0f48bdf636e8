import { list, type RecordSeeds } from "../builders";
import { ITEMS } from "./items";

/** Fernhill Systems, an invented maker of workstations, and how it sells. */
export const COMPANY: Record<string, RecordSeeds> = {
  OPERATING_UNIT: {
    US: {
      name: "Fernhill US",
      ORDER_TYPE: "STANDARD",
      PRICE_LIST: "CORPORATE",
      CURRENCY: "USD",
      SALESPERSON: "HOUSE_US",
      SHIPPING_METHOD: "GROUND",
      WAREHOUSE: "M1",
      CONTRACT_TEMPLATE: "US_TERMS",
    },
    EUROPE: {
      name: "Fernhill Europe",
      ORDER_TYPE: "EUROPE",
      PRICE_LIST: "EURO",
      CURRENCY: "EUR",
      SALESPERSON: "HOUSE_EU",
      SHIPPING_METHOD: "PALLET",
      WAREHOUSE: "E1",
      CONTRACT_TEMPLATE: "EU_TERMS",
    },
  },
  WAREHOUSE: list({
    M1: "Columbus Plant",
    M2: "Reno Distribution",
    M3: "Atlanta Parts Depot",
    E1: "Venlo Distribution",
    R1: "Columbus Returns",
  }),
  CONTRACT_TEMPLATE: list({ US_TERMS: "US Standard Terms", EU_TERMS: "European Standard Terms" }),
  CUSTOMER_CLASS: list({
    DISTRIBUTOR: "Distributor",
    EDUCATION: "Education",
    ENTERPRISE: "Enterprise",
    GOVERNMENT: "Government",
    INDIVIDUAL: "Individual",
    SMALL_BUSINESS: "Small Business",
  }),
  DEMAND_CLASS: list({
    KEY_ACCOUNTS: "Key Accounts",
    GENERAL: "General Sales",
    SERVICE: "Field Service",
  }),
  SALES_GROUP: list({ EAST: "US East", WEST: "US West", EUROPE: "Europe", INSIDE: "Inside Sales" }),
  SALESPERSON: {
    OKONKWO: { name: "Dara Okonkwo", SALES_GROUP: "EAST" },
    VELARDE: { name: "Mateo Velarde", SALES_GROUP: "WEST" },
    BRANDVOLD: { name: "Ilse Brandvold", SALES_GROUP: "EUROPE" },
    HOUSE_US: { name: "US Sales Desk", SALES_GROUP: "INSIDE" },
    HOUSE_EU: { name: "European Sales Desk", SALES_GROUP: "EUROPE" },
  },
  USER: list({
    "dara.okonkwo": "Dara Okonkwo",
    "ilse.brandvold": "Ilse Brandvold",
    "mateo.velarde": "Mateo Velarde",
  }),
  RESPONSIBILITY: list({
    ORDER_ENTRY: "Order Entry",
    SALES_EUROPE: "Sales, Europe",
    SALES_US: "Sales, US",
  }),

  ORDER_TYPE: {
    STANDARD: {
      name: "Standard",
      LINE_TYPE: "STANDARD",
      INVOICING_RULE: "ARREARS",
      FOB: "ORIGIN",
      DEMAND_CLASS: "GENERAL",
    },
    RUSH: {
      name: "Rush",
      LINE_TYPE: "STANDARD",
      INVOICING_RULE: "ADVANCE",
      PRICE_LIST: "CORPORATE",
      SHIPPING_METHOD: "EXPRESS",
      SHIPMENT_PRIORITY: "HIGH",
      FOB: "ORIGIN",
      DEMAND_CLASS: "GENERAL",
    },
    EUROPE: {
      name: "European Sale",
      LINE_TYPE: "STANDARD",
      INVOICING_RULE: "ARREARS",
      PRICE_LIST: "EURO",
      SHIPMENT_PRIORITY: "STANDARD",
      FOB: "DESTINATION",
      DEMAND_CLASS: "GENERAL",
      WAREHOUSE: "E1",
    },
    EXPORT: {
      name: "Export",
      LINE_TYPE: "STANDARD",
      INVOICING_RULE: "ADVANCE",
      SHIPPING_METHOD: "AIR",
      SHIPMENT_PRIORITY: "LOW",
      FOB: "PORT",
      FREIGHT_TERMS: "COLLECT",
      DEMAND_CLASS: "GENERAL",
    },
    RETURN: {
      name: "Return",
      LINE_TYPE: "RETURN",
      INVOICING_RULE: "ARREARS",
      SHIPMENT_PRIORITY: "LOW",
    },
    INTERNAL_PARTS: {
      name: "Internal Parts Order",
      INTERNAL: true,
      LINE_TYPE: "STANDARD",
      PRICE_LIST: "INTERNAL",
      SHIPPING_METHOD: "GROUND",
      SHIPMENT_PRIORITY: "HIGH",
      FREIGHT_TERMS: "PREPAID",
      DEMAND_CLASS: "SERVICE",
      WAREHOUSE: "M3",
    },
  },
  LINE_TYPE: {
    STANDARD: { name: "Standard Line", LINE_CATEGORY: "ORDER" },
    DROP_SHIP: {
      name: "Drop Ship",
      LINE_CATEGORY: "ORDER",
      SOURCE_TYPE: "EXTERNAL",
      FOB: "DESTINATION",
      FREIGHT_TERMS: "THIRD_PARTY",
    },
    WARRANTY: {
      name: "Warranty Replacement",
      LINE_CATEGORY: "ORDER",
      PRICE_LIST: "INTERNAL",
      SHIPMENT_PRIORITY: "HIGH",
      DEMAND_CLASS: "SERVICE",
      WAREHOUSE: "M3",
    },
    RETURN: { name: "Return for Credit", LINE_CATEGORY: "RETURN", WAREHOUSE: "R1" },
  },

  ITEM_CATEGORY: list({
    ACCESSORIES: "Accessories",
    COMPONENTS: "Components",
    COMPUTERS: "Computers",
    DISPLAYS: "Displays",
    SERVICES: "Services",
  }),
  ITEM: ITEMS,
};

/** No rate names the yen, so a yen price list cannot serve a quote in another currency. */
export const SAMPLE_RATES = [
  { from: "USD", to: "EUR", date: "2020-01-01", rate: "0.92" },
  { from: "USD", to: "GBP", date: "2020-01-01", rate: "0.79" },
  { from: "USD", to: "CAD", date: "2020-01-01", rate: "1.36" },
  { from: "EUR", to: "GBP", date: "2020-01-01", rate: "0.86" },
];
