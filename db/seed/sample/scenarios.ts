import { Temporal } from "temporal-polyfill";
import type { Values } from "@/lib/engine/model/values";
import type { Expectation } from "../../schema/scenarios";

export interface ScenarioSeed {
  name: string;
  /** The name of the sample that it starts from. */
  start: string;
  /** Left out, it is the day of installation, which some sample records are dated from. */
  today?: string;
  /** Set on the header in turn. */
  edits?: Values;
  expectations: Expectation[];
}

function header(values: Values): Expectation[] {
  return Object.entries(values).map(([attribute, value]) => ({
    target: {},
    measure: "attribute",
    attribute,
    value,
  }));
}

const MONDAY = "2027-03-01";

export function sampleScenarios(today: string): ScenarioSeed[] {
  return [
    {
      name: "The price list is found on the customer",
      start: "Harbor Tools order",
      expectations: header({ PRICE_LIST: "WHOLESALE" }),
    },
    {
      name: "An agreement's price list comes first",
      start: "Quillon agreement order",
      expectations: header({ PRICE_LIST: "CONTRACT" }),
    },
    {
      name: "A constant ends the price list chain",
      start: "Bramblewick card order",
      expectations: header({ PRICE_LIST: "USA_1998" }),
    },
    {
      name: "Copied Order ranks before Standard Order",
      start: "Copperleaf copied order",
      expectations: header({ SHIPMENT_PRIORITY: "HIGH", ORDER_NUMBER: "66001" }),
    },
    {
      name: "Parts that are needed today ship Same Day",
      start: "Parts order, needed today",
      expectations: header({ SHIPPING_METHOD: "SAME_DAY", ORDER_NUMBER: "900001" }),
    },
    {
      name: "Parts for a person ship Economy",
      start: "Parts order, needed later",
      expectations: header({ SHIPPING_METHOD: "ECONOMY" }),
    },
    {
      name: "A quote expires in 30 days",
      start: "Harbor Tools quote",
      expectations: header({
        EXPIRATION_DATE: Temporal.PlainDate.from(today).add({ days: 30 }).toString(),
      }),
    },
    {
      name: "A public body's quote expires with a quarter",
      start: "Marrowgate County quote",
      today: MONDAY,
      expectations: header({ EXPIRATION_DATE: "2027-03-31" }),
    },
    {
      name: "An opportunity's currency is its price list's",
      start: "Veldhoek opportunity",
      expectations: header({ CURRENCY: "EUR" }),
    },
    {
      name: "Another customer brings another price list",
      start: "Harbor Tools order",
      edits: { CUSTOMER: "MARROWGATE" },
      expectations: header({ PRICE_LIST: "PUBLIC", BILL_TO: "MARROWGATE_TREASURY" }),
    },
    {
      name: "A distributor's discount, then the volume discount",
      start: "Harbor Tools order",
      expectations: [{ target: { line: 0 }, measure: "sellingPrice", value: "1573.39" }],
    },
  ];
}
