import type { Link } from "@/lib/engine/model/pricing/links";
import type { Source } from "@/lib/engine/model/sources";
import { constant, related, same, type PricingSeed } from "../builders";

interface AttributeSeed {
  name: string;
  precedence: number;
  /** A plain type, or in capitals the object whose records are its values. */
  type: "text" | "number" | "date" | Uppercase<string>;
  level: Link["level"];
  /** For orders and quotes alike, or for each. One source serves both levels. */
  source?: Source | Record<"ONT" | "ASO", Source>;
  link?: Partial<Link>;
}

interface ContextSeed {
  name: string;
  type: "qualifier" | "pricing" | "product";
  description: string;
  attributes: Record<string, AttributeSeed>;
}

const limited = { useInLimits: true };

function seed(
  name: string,
  precedence: number,
  type: AttributeSeed["type"],
  level: Link["level"],
  source?: AttributeSeed["source"],
  link?: Partial<Link>,
): AttributeSeed {
  return { name, precedence, type, level, source, link };
}

const CONTEXTS: Record<string, ContextSeed> = {
  CUSTOMER: {
    name: "Customer",
    type: "qualifier",
    description: "Who is buying.",
    attributes: {
      AGREEMENT: seed("Agreement", 210, "AGREEMENT", "both", same("AGREEMENT")),
      SHIP_TO: seed("Ship To", 250, "SITE", "both", same("SHIP_TO"), limited),
      NAME: seed("Customer Name", 260, "CUSTOMER", "order", same("CUSTOMER"), limited),
      BILL_TO: seed("Bill To", 280, "SITE", "both", same("BILL_TO"), limited),
      CLASS: seed("Class", 310, "CUSTOMER_CLASS", "order", related("CUSTOMER.CLASS"), limited),
      SALES_CHANNEL: seed("Sales Channel", 320, "SALES_CHANNEL", "order", {
        ONT: same("SALES_CHANNEL"),
        ASO: related("CUSTOMER.SALES_CHANNEL"),
      }),
      PARTY_TYPE: seed("Party Type", 330, "PARTY_TYPE", "order", related("CUSTOMER.PARTY_TYPE")),
      COUNTRY: seed("Ship To Country", 340, "text", "both", related("SHIP_TO.COUNTRY")),
    },
  },
  ORDER: {
    name: "Order",
    type: "qualifier",
    description: "What kind of order it is.",
    attributes: {
      PO_NUMBER: seed("Customer PO", 440, "text", "both", same("PO_NUMBER")),
      LINE_TYPE: seed("Line Type", 450, "LINE_TYPE", "line", same("LINE_TYPE")),
      TYPE: seed("Order Type", 470, "ORDER_TYPE", "order", same("ORDER_TYPE"), limited),
      OPERATING_UNIT: seed(
        "Operating Unit",
        480,
        "OPERATING_UNIT",
        "order",
        same("OPERATING_UNIT"),
      ),
      DATE: seed("Order Date", 510, "date", "order", {
        ONT: same("ORDERED_DATE"),
        ASO: same("PRICING_DATE"),
      }),
      REQUEST_DATE: seed("Request Date", 520, "date", "line", same("REQUEST_DATE")),
      WAREHOUSE: seed("Ship From", 540, "WAREHOUSE", "line", same("WAREHOUSE")),
      PRIORITY: seed(
        "Shipment Priority",
        550,
        "SHIPMENT_PRIORITY",
        "both",
        same("SHIPMENT_PRIORITY"),
      ),
    },
  },
  TERMS: {
    name: "Terms",
    type: "qualifier",
    description: "The terms as they are before any substitution.",
    attributes: {
      FREIGHT_TERMS: seed("Freight Terms", 640, "FREIGHT_TERMS", "both", same("FREIGHT_TERMS")),
      SHIPPING_METHOD: seed(
        "Shipping Method",
        650,
        "SHIPPING_METHOD",
        "both",
        same("SHIPPING_METHOD"),
      ),
      PAYMENT_TERMS: seed("Payment Terms", 660, "PAYMENT_TERMS", "both", same("PAYMENT_TERMS")),
    },
  },
  VOLUME: {
    name: "Volume",
    type: "qualifier",
    description: "How much is bought.",
    attributes: {
      ORDER_AMOUNT: seed("Order Amount", 690, "number", "order", undefined, { method: "engine" }),
      LINE_QUANTITY: seed("Line Quantity", 700, "number", "line", same("QUANTITY")),
      YEAR_TO_DATE: seed("Units This Year", 710, "number", "line", undefined, {
        method: "runtime",
        function: "UNITS_THIS_YEAR",
      }),
      NET_ORDER_AMOUNT: seed("Net Order Amount", 695, "number", "order", undefined, {
        method: "engine",
      }),
    },
  },
  MODLIST: {
    name: "Modifier List",
    type: "qualifier",
    description: "Which list the price comes from.",
    attributes: {
      PRICE_LIST: seed("Price List", 140, "PRICE_LIST", "both", same("PRICE_LIST")),
      CURRENCY: seed("Currency", 150, "CURRENCY", "order", same("CURRENCY")),
    },
  },
  ITEM: {
    name: "Item",
    type: "product",
    description: "What is bought, from one item up to all of them.",
    attributes: {
      NUMBER: seed("Number", 220, "ITEM", "line", same("ITEM"), limited),
      CATEGORY: seed("Category", 290, "ITEM_CATEGORY", "line", related("ITEM.CATEGORY"), limited),
      TYPE: seed("Item Type", 300, "ITEM_TYPE", "line", related("ITEM.ITEM_TYPE")),
      ALL: seed("All Items", 315, "ALL_ITEMS", "line", constant("ALL")),
    },
  },
};

const VALUE_SET_NAMES: Record<string, string> = {
  AGREEMENT: "Agreements",
  ALL_ITEMS: "All Items",
  CURRENCY: "Currencies",
  CUSTOMER: "Customers",
  CUSTOMER_CLASS: "Customer Classes",
  FREIGHT_TERMS: "Freight Terms",
  ITEM: "Items",
  ITEM_CATEGORY: "Item Categories",
  ITEM_TYPE: "Item Types",
  LINE_TYPE: "Line Types",
  OPERATING_UNIT: "Operating Units",
  ORDER_TYPE: "Order Types",
  PARTY_TYPE: "Party Types",
  PAYMENT_TERMS: "Payment Terms",
  PRICE_LIST: "Price Lists",
  SALES_CHANNEL: "Sales Channels",
  SALESPERSON: "Salespeople",
  SHIPMENT_PRIORITY: "Shipment Priorities",
  SHIPPING_METHOD: "Shipping Methods",
  SITE: "Sites",
  WAREHOUSE: "Warehouses",
};

export const VALUE_SETS: PricingSeed<"valueSets">[] = Object.entries(VALUE_SET_NAMES).map(
  ([code, name]) => ({
    code,
    name,
    seeded: true,
    ...(code === "ALL_ITEMS" ? { values: ["ALL"] } : { object: code }),
  }),
);

function typeOf(type: AttributeSeed["type"]): {
  type?: "text" | "number" | "date";
  valueSet?: string;
} {
  const plain = (["text", "number", "date"] as const).find((each) => each === type);
  return plain ? { type: plain } : { valueSet: type };
}

export const SHIPPED_CONTEXTS: PricingSeed<"contexts">[] = Object.entries(CONTEXTS).map(
  ([code, { attributes, ...context }]) => ({
    ...context,
    code,
    seeded: true,
    attributes: Object.entries(attributes).map(
      ([attribute, { name, precedence, type }], index) => ({
        code: attribute,
        name,
        precedence,
        column: index + 1,
        seeded: true,
        ...typeOf(type),
      }),
    ),
  }),
);

/** A link to Order Fulfillment, with a seeded rule for orders and one for quotes at each level. */
export function fulfillmentLink(
  attribute: string,
  { level, source, link }: Pick<AttributeSeed, "level" | "source" | "link">,
): PricingSeed<"links"> {
  const levels = level === "both" ? (["order", "line"] as const) : [level];

  const rules = (["ONT", "ASO"] as const).flatMap((requestType) => {
    const own = source && ("type" in source ? source : source[requestType]);
    return own
      ? levels.map((each) => ({ requestType, level: each, source: own, seededSource: own }))
      : [];
  });

  return {
    transactionEntity: "ORDFUL",
    attribute,
    level,
    method: "mapping",
    seeded: true,
    rules,
    ...link,
  };
}

export const SHIPPED_LINKS: PricingSeed<"links">[] = Object.entries(CONTEXTS).flatMap(
  ([context, { attributes }]) =>
    Object.entries(attributes).map(([code, each]) => fulfillmentLink(`${context}.${code}`, each)),
);
