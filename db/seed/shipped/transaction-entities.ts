import type { PricingSeed } from "../builders";

const APPLICATIONS: Record<string, string> = {
  AHL: "Maintenance and Overhaul",
  AMS: "Marketing",
  ASO: "Order Capture",
  FTE: "Transportation",
  IC: "Intercompany Invoicing",
  INV: "Inventory",
  MSD: "Demand Planning",
  OKC: "Contracts",
  ONT: "Order Management",
  PO: "Purchasing",
  QP: "Pricing",
};

const ENABLED = {
  ONT: {
    headerEntity: "HEADER",
    lineEntity: "LINE",
    headerStructure: "OE_ORDER_PUB.G_HDR",
    lineStructure: "OE_ORDER_PUB.G_LINE",
  },
  ASO: {
    headerEntity: "QUOTE_HEADER",
    lineEntity: "QUOTE_LINE",
    headerStructure: "ASO_PRICING_INT.G_HEADER_REC",
    lineStructure: "ASO_PRICING_INT.G_LINE_REC",
  },
};

function entity(
  code: string,
  name: string,
  description: string,
  systems: string[],
  types: string[],
): PricingSeed<"transactionEntities"> {
  const member = (each: string): { code: string; description?: string } => ({
    code: each,
    description: APPLICATIONS[each],
  });

  return {
    code,
    name,
    description,
    seeded: true,
    sourceSystems: systems.map(member),
    requestTypes: types.map((each) => ({
      ...member(each),
      ...(each === "ONT" || each === "ASO" ? ENABLED[each] : { enabled: false }),
    })),
  };
}

export const TRANSACTION_ENTITIES = [
  entity(
    "ORDFUL",
    "Order Fulfillment",
    "Selling: quotes, orders and contracts.",
    ["QP", "AMS", "ASO", "OKC"],
    ["ONT", "ASO", "OKC"],
  ),
  entity("CMRO", "Complex MRO", "Maintenance, repair and overhaul.", ["AHL"], ["AHL"]),
  entity("DEMAND", "Demand Planning", "Forecasts valued at list prices.", ["QP"], ["MSD"]),
  entity(
    "INTCOM",
    "Intercompany Transaction",
    "Transfers between companies of one group.",
    ["INV", "QP"],
    ["IC"],
  ),
  entity("LOGSTX", "Logistics", "Carriers' rates.", ["FTE"], ["FTE"]),
  entity("PO", "Procurement", "Buying.", ["PO"], ["PO"]),
];

export const PHASES: PricingSeed<"phases">[] = [
  { sequence: 10, name: "Line Adjustments" },
  { sequence: 30, name: "Promotions", resolve: "bestPrice" },
  { sequence: 40, name: "Order Adjustments" },
  { sequence: 50, name: "Freight and Terms" },
];
