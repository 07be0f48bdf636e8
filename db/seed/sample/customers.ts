import type { Values } from "@/lib/engine/model/values";
import type { RecordSeeds } from "../builders";

interface CustomerSeed {
  name: string;
  fields: Values;
  account?: Values;
  /** The first is billed and the second, if there is one, shipped to. */
  sites: { place: string; contact: string; fields?: Values }[];
}

const EUROPEAN = { ORDER_TYPE: "EUROPE", SALESPERSON: "BRANDVOLD" };

/** Of the sites that are not named after their city. */
const CITIES: Record<string, string> = {
  Treasury: "Olympia",
  "Records Office": "Olympia",
  Bursary: "Ames",
  "Science Hall": "Ames",
  "Sound Stage": "Burbank",
};

const CUSTOMERS: Record<string, CustomerSeed> = {
  HARBOR: {
    name: "Harbor Tools",
    fields: {
      CLASS: "DISTRIBUTOR",
      UNITS_THIS_YEAR: 96,
      PRICE_LIST: "WHOLESALE",
      SALESPERSON: "OKONKWO",
      SALES_CHANNEL: "PARTNER",
      FOB: "DESTINATION",
    },
    sites: [
      { place: "Baltimore", contact: "Nell Ashgrove", fields: { SALESPERSON: "OKONKWO" } },
      {
        place: "Norfolk",
        contact: "Osric Tamm",
        fields: { SHIPPING_METHOD: "PALLET", DEMAND_CLASS: "KEY_ACCOUNTS", FOB: "DESTINATION" },
      },
      {
        place: "Tacoma",
        contact: "Wren Halloway",
        fields: { SALESPERSON: "VELARDE", WAREHOUSE: "M2", SHIPPING_METHOD: "GROUND" },
      },
    ],
  },
  QUILLON: {
    name: "Quillon Aerospace",
    fields: {
      CLASS: "ENTERPRISE",
      PRICE_LIST: "CORPORATE",
      PAYMENT_TERMS: "NET_45",
      SALESPERSON: "VELARDE",
      PAYMENT_TYPE: "WIRE",
      REQUEST_DATE_TYPE: "ARRIVAL",
    },
    account: { REQUEST_DATE_TYPE: "ARRIVAL" },
    sites: [
      { place: "Tucson", contact: "Imre Castellan", fields: { SALESPERSON: "VELARDE" } },
      {
        place: "Mojave",
        contact: "Petra Lindqvar",
        fields: { WAREHOUSE: "M2", SHIPPING_METHOD: "EXPRESS", DEMAND_CLASS: "KEY_ACCOUNTS" },
      },
    ],
  },
  MARROWGATE: {
    name: "Marrowgate County",
    fields: { CLASS: "GOVERNMENT", SALESPERSON: "OKONKWO", TAX_EXEMPT_NUMBER: "EX-20417" },
    account: { PRICE_LIST: "PUBLIC" },
    sites: [
      {
        place: "Treasury",
        contact: "Alban Rooke",
        fields: { PRICE_LIST: "PUBLIC", PAYMENT_TERMS: "NET_60" },
      },
      { place: "Records Office", contact: "Sunniva Pell", fields: { FOB: "DESTINATION" } },
    ],
  },
  TALLOWMERE: {
    name: "Tallowmere College",
    fields: {
      CLASS: "EDUCATION",
      PRICE_LIST: "PUBLIC",
      TAX_EXEMPT_NUMBER: "EX-88102",
      SHIPPING_METHOD: "ECONOMY",
    },
    sites: [
      { place: "Bursary", contact: "Corwin Adeyemi" },
      { place: "Science Hall", contact: "Lio Marchetti" },
    ],
  },
  BRAMBLEWICK: {
    name: "Bramblewick Dental",
    fields: {
      CLASS: "SMALL_BUSINESS",
      SALES_CHANNEL: "RETAIL",
      PAYMENT_TERMS: "IMMEDIATE",
      PAYMENT_TYPE: "CREDIT_CARD",
      CARD_BRAND: "VISA",
      CARD_HOLDER: "Tamsin Orrell",
      CARD_LAST_FOUR: "0417",
    },
    sites: [{ place: "Dayton", contact: "Tamsin Orrell" }],
  },
  COPPERLEAF: {
    name: "Copperleaf Studios",
    fields: {
      CLASS: "SMALL_BUSINESS",
      PRICE_LIST: "CORPORATE",
      SALESPERSON: "VELARDE",
      WAREHOUSE: "M2",
      FREIGHT_TERMS: "PREPAID",
    },
    sites: [
      { place: "Burbank", contact: "Joss Ferreday", fields: { SHIPPING_METHOD: "EXPRESS" } },
      { place: "Sound Stage", contact: "Mirela Voskuil" },
    ],
  },
  OXBOW: {
    name: "Oxbow Milling",
    fields: { CLASS: "SMALL_BUSINESS", PRICE_LIST: "CLEARANCE" },
    sites: [{ place: "Topeka", contact: "Harlan Quist" }],
  },
  NORTHLOOM: {
    name: "Northloom Textiles",
    fields: { CLASS: "ENTERPRISE", PRICE_LIST: "CORPORATE", PAYMENT_TERMS: "TWO_TEN_NET_30" },
    sites: [
      { place: "Buffalo", contact: "Aurelie Danvers" },
      {
        place: "Hamilton",
        contact: "Teo Kessane",
        fields: { COUNTRY: "Canada", ORDER_TYPE: "EXPORT", PRICE_LIST: "WHOLESALE" },
      },
    ],
  },
  VELDHOEK: {
    name: "Veldhoek Logistiek",
    fields: {
      CLASS: "DISTRIBUTOR",
      PRICE_LIST: "EURO",
      SALESPERSON: "BRANDVOLD",
      SALES_CHANNEL: "PARTNER",
      PAYMENT_TYPE: "WIRE",
    },
    sites: [
      {
        place: "Utrecht",
        contact: "Fenna Roosdaal",
        fields: { ...EUROPEAN, COUNTRY: "Netherlands" },
      },
      {
        place: "Antwerp",
        contact: "Bram Ockeloen",
        fields: { COUNTRY: "Belgium", DEMAND_CLASS: "KEY_ACCOUNTS" },
      },
    ],
  },
  PENHALLOW: {
    name: "Penhallow Marine",
    fields: {
      CLASS: "ENTERPRISE",
      PRICE_LIST: "UK",
      SALESPERSON: "BRANDVOLD",
      PAYMENT_TYPE: "WIRE",
    },
    sites: [
      {
        place: "Falmouth",
        contact: "Kerensa Trewick",
        fields: { ...EUROPEAN, COUNTRY: "United Kingdom", SHIPPING_METHOD: "AIR" },
      },
    ],
  },
  KAZEMORI: {
    name: "Kazemori Optics",
    fields: {
      CLASS: "ENTERPRISE",
      PRICE_LIST: "JAPAN",
      SALESPERSON: "VELARDE",
      PAYMENT_TYPE: "WIRE",
    },
    sites: [
      {
        place: "Sendai",
        contact: "Riko Amagase",
        fields: { COUNTRY: "Japan", ORDER_TYPE: "EXPORT" },
      },
    ],
  },
  THACKERAY: {
    name: "Juno Thackeray",
    fields: {
      CLASS: "INDIVIDUAL",
      PARTY_TYPE: "PERSON",
      SALES_CHANNEL: "RETAIL",
      PAYMENT_TYPE: "CREDIT_CARD",
      CARD_BRAND: "MASTERCARD",
      CARD_HOLDER: "Juno Thackeray",
      CARD_LAST_FOUR: "5521",
    },
    sites: [{ place: "Asheville", contact: "Juno Thackeray" }],
  },
};

const keyOf = (customer: string, place: string): string =>
  `${customer}_${place.toUpperCase().replaceAll(" ", "_")}`;

/** Each customer with the account, sites and contacts that go with it. */
export function customerRecords(): Record<string, RecordSeeds> {
  const CUSTOMER: RecordSeeds = {};
  const ACCOUNT: RecordSeeds = {};
  const SITE: RecordSeeds = {};
  const CONTACT: RecordSeeds = {};

  Object.entries(CUSTOMERS).forEach(([key, { name, fields, account, sites }], index) => {
    const [billTo = null, shipTo = billTo] = sites.map(({ place }) => keyOf(key, place));
    const number = String(1001 + index);

    CUSTOMER[key] = {
      name,
      PARTY_TYPE: "ORGANIZATION",
      SALES_CHANNEL: "DIRECT",
      ACCOUNT: number,
      BILL_TO: billTo,
      SHIP_TO: shipTo,
      CONTACT: billTo,
      PHONE: `555-01${10 + index}`,
      ...fields,
    };
    ACCOUNT[number] = { name: `${number} ${name}`, CUSTOMER: key, ...account };

    for (const { place, contact, fields } of sites) {
      const site = keyOf(key, place);
      const email = `${contact.split(" ")[0]}@${key}.example`.toLowerCase();

      SITE[site] = {
        name: `${name}, ${place}`,
        CUSTOMER: key,
        CONTACT: site,
        CITY: CITIES[place] ?? place,
        COUNTRY: "United States",
        ...fields,
      };
      CONTACT[site] = { name: contact, CUSTOMER: key, EMAIL: email };
    }
  });

  return { CUSTOMER, ACCOUNT, SITE, CONTACT };
}
