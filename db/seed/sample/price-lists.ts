import type { PricingSeed } from "../builders";

type PriceListSeed = PricingSeed<"priceLists">;
type LineSeed = NonNullable<PriceListSeed["lines"]>[number];

const UNITS: Record<string, string> = { KT10100: "BOX", CB06000: "M", SR00100: "HR" };

function line(item: string, rest: Partial<LineSeed>): LineSeed {
  return { product: { attribute: "ITEM.NUMBER", value: item }, uom: UNITS[item] ?? "EA", ...rest };
}

function prices(byItem: Record<string, string>): LineSeed[] {
  return Object.entries(byItem).map(([item, price]) => line(item, { price }));
}

function terms(payment: string, freight?: string, shipping?: string): PriceListSeed["terms"] {
  return {
    PAYMENT_TERMS: payment,
    ...(freight && { FREIGHT_TERMS: freight }),
    ...(shipping && { SHIPPING_METHOD: shipping }),
  };
}

const thenCorporate = { secondary: ["CORPORATE"] };

export const PRICE_LISTS: PriceListSeed[] = [
  {
    code: "CORPORATE",
    name: "Corporate",
    description: "The full catalogue. Most other lists fall back on it.",
    currency: "USD",
    terms: terms("NET_30", "PREPAY_AND_ADD", "GROUND"),
    lines: [
      ...prices({
        AS54999: "1850",
        AS61200: "1450",
        SV90010: "7200",
        CM20064: "389",
        CM30400: "249.50",
        DS27040: "329",
        KT10100: "145",
      }),
      line("RK42000", { price: "1100", formula: "RACK_FINISH" }),
      line("CB06000", {
        breaks: {
          type: "range",
          tiers: [
            { from: 0, to: 100, value: "1.20" },
            { from: 100, to: 500, value: "0.95" },
            { from: 500, value: "0.80" },
          ],
        },
      }),
      line("SR00100", {
        breaks: {
          type: "point",
          tiers: [
            { from: 0, to: 8, value: "120" },
            { from: 8, value: "105" },
          ],
        },
      }),
      { product: { attribute: "ITEM.CATEGORY", value: "COMPONENTS" }, uom: "EA", price: "179" },
    ],
  },
  {
    code: "WHOLESALE",
    name: "Wholesale 2027",
    description: "For those who sell on.",
    currency: "USD",
    terms: terms("NET_45", "COLLECT", "PALLET"),
    ...thenCorporate,
    lines: prices({ AS54999: "1690", AS61200: "1325", DS27040: "289.90" }),
  },
  {
    code: "CONTRACT",
    name: "Contract Pricing",
    description: "Negotiated prices, under an agreement.",
    currency: "USD",
    terms: terms("NET_60", "PREPAID"),
    ...thenCorporate,
    lines: prices({ AS54999: "1640", AS61200: "1280", SV90010: "6600", DS27040: "279" }),
  },
  {
    code: "PUBLIC",
    name: "Public Sector",
    description: "Only for government and education.",
    currency: "USD",
    terms: terms("NET_45", "PREPAID", "GROUND"),
    qualifierGroups: ["PUBLIC_BODIES"],
    ...thenCorporate,
    lines: prices({ AS54999: "1665", AS61200: "1305" }),
  },
  {
    code: "INTERNAL",
    name: "Internal Transfer",
    description: "Parts at cost.",
    currency: "USD",
    terms: terms("IMMEDIATE"),
    ...thenCorporate,
    lines: prices({ CM20064: "212", CM30400: "131", CM41850: "86" }),
  },
  {
    code: "USA_1998",
    name: "1998 USA Prices",
    description: "The list of last resort, for a customer who has no other.",
    currency: "USD",
    terms: terms("NET_30", "PREPAY_AND_ADD", "ECONOMY"),
    ...thenCorporate,
    lines: prices({ AS54999: "1999", AS61200: "1549" }),
  },
  {
    code: "EURO",
    name: "Europe",
    currency: "EUR",
    terms: terms("NET_30", "PREPAID", "PALLET"),
    ...thenCorporate,
    lines: prices({ AS54999: "1745", AS61200: "1379", DS27040: "309" }),
  },
  {
    code: "UK",
    name: "United Kingdom",
    currency: "GBP",
    terms: terms("NET_30", "PREPAID"),
    secondary: ["EURO", "CORPORATE"],
    lines: prices({ AS54999: "1495" }),
  },
  {
    code: "JAPAN",
    name: "Japan",
    currency: "JPY",
    terms: terms("NET_60", undefined, "OCEAN"),
    lines: prices({ AS54999: "278000", AS61200: "219000" }),
  },
  {
    code: "CLEARANCE",
    name: "Clearance 2025",
    currency: "USD",
    active: false,
    startDate: "2025-01-01",
    endDate: "2025-12-31",
    lines: prices({ DS27040: "199" }),
  },
];

export const SAMPLE_UNITS = [
  { from: "FT", to: "M", factor: "0.3048" },
  { from: "BOX", to: "EA", factor: "4", item: "CM20064" },
];
