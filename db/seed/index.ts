import type { SetupInput } from "@/lib/engine/model/setup";
import type { RecordSeeds } from "./builders";
import { COMPANY } from "./sample/company";
import { customerRecords } from "./sample/customers";
import { dealingRecords } from "./sample/dealings";
import { SAMPLE_FUNCTIONS, SAMPLE_PRICING } from "./sample/pricing";
import { SAMPLE_PROMISING } from "./sample/promising";
import {
  SAMPLE_CONDITIONS,
  SAMPLE_DEPENDENCIES,
  SAMPLE_PROFILE_VALUES,
  SAMPLE_RULES,
} from "./sample/setup";
import { FUNCTIONS } from "./shipped/functions";
import { OBJECTS } from "./shipped/objects";
import { ORDER_DEPENDENCIES } from "./shipped/order-dependencies";
import { ORDER_ENTITIES } from "./shipped/order-entities";
import { ORDER_CONDITIONS, ORDER_RULES } from "./shipped/order-rules";
import { SHIPPED_CONTEXTS, SHIPPED_LINKS, VALUE_SETS } from "./shipped/pricing-attributes";
import { PRICING_PROFILES } from "./shipped/pricing-profiles";
import { PROFILES } from "./shipped/profiles";
import { QUOTE_DEPENDENCIES } from "./shipped/quote-dependencies";
import { QUOTE_ENTITIES } from "./shipped/quote-entities";
import { QUOTE_CONDITIONS, QUOTE_RULES } from "./shipped/quote-rules";
import { PHASES, TRANSACTION_ENTITIES } from "./shipped/transaction-entities";

export { SAMPLE_RATES } from "./sample/company";
export { SAMPLE_DOCUMENTS } from "./sample/documents";
export { SAMPLE_INQUIRIES, SAMPLE_STOCKED, sampleMovements } from "./sample/inventory";
export { samplePastDocuments } from "./sample/past-documents";
export { sampleScenarios } from "./sample/scenarios";
export { SAMPLE_UNITS } from "./sample/price-lists";
export { SHIPPED_RECORDS } from "./shipped/lists";

function marked<Item>(flag: "seeded" | "sample", items: Item[]): Item[] {
  return items.map((item) => ({ ...item, [flag]: true }));
}

/** The shipped setup, with the part of it that belongs to the sample company. */
export const SEED_SETUP: SetupInput = {
  applications: [
    { code: "ASO", name: "Order Capture" },
    { code: "ONT", name: "Order Management" },
    { code: "QP", name: "Advanced Pricing" },
  ],
  objects: marked("seeded", OBJECTS).map((each) => ({
    ...each,
    fields: marked("seeded", each.fields ?? []),
  })),
  entities: marked("seeded", [...QUOTE_ENTITIES, ...ORDER_ENTITIES]).map((each) => ({
    ...each,
    attributes: marked("seeded", each.attributes ?? []),
  })),
  documentTypes: [
    {
      code: "QUOTE",
      name: "Quote",
      seeded: true,
      header: "QUOTE_HEADER",
      line: "QUOTE_LINE",
      opportunity: "QUOTE_OPPTY",
      requestType: "ASO",
    },
    {
      code: "ORDER",
      name: "Order",
      seeded: true,
      header: "HEADER",
      line: "LINE",
      payment: "HEADER_PAYMENT",
      linePayment: "LINE_PAYMENT",
      requestType: "ONT",
    },
  ],
  profiles: marked("seeded", [...PROFILES, ...PRICING_PROFILES]).map((profile) => ({
    ...profile,
    values: [
      ...(profile.values ?? []),
      ...marked("sample", SAMPLE_PROFILE_VALUES[profile.code] ?? []),
    ],
  })),
  functions: [...marked("seeded", FUNCTIONS), ...marked("sample", SAMPLE_FUNCTIONS)],
  conditions: marked("seeded", [
    ...QUOTE_CONDITIONS,
    ...ORDER_CONDITIONS,
    ...marked("sample", SAMPLE_CONDITIONS),
  ]),
  rules: [...QUOTE_RULES, ...ORDER_RULES, ...marked("sample", SAMPLE_RULES)],
  dependencies: [
    ...QUOTE_DEPENDENCIES,
    ...ORDER_DEPENDENCIES,
    ...marked("sample", SAMPLE_DEPENDENCIES),
  ],
  pricing: {
    ...SAMPLE_PRICING,
    transactionEntities: TRANSACTION_ENTITIES.map((each) =>
      each.code === "ORDFUL" ? { ...each, customFunction: "CUSTOM_ATTRIBUTES" } : each,
    ),
    valueSets: [...VALUE_SETS, ...marked("sample", SAMPLE_PRICING.valueSets)],
    contexts: [
      ...SHIPPED_CONTEXTS,
      ...marked("sample", SAMPLE_PRICING.contexts).map((each) => ({
        ...each,
        attributes: marked<(typeof each.attributes)[number]>("sample", each.attributes),
      })),
    ],
    links: [...SHIPPED_LINKS, ...marked("sample", SAMPLE_PRICING.links)],
    qualifierGroups: marked("sample", SAMPLE_PRICING.qualifierGroups),
    phases: PHASES,
  },
  promising: Object.fromEntries(
    Object.entries(SAMPLE_PROMISING).map(([list, rows]) => [list, marked<object>("sample", rows)]),
  ),
};

export function sampleRecords(today: string): Record<string, RecordSeeds> {
  return { ...COMPANY, ...customerRecords(), ...dealingRecords(today) };
}
