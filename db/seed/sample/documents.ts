import type { Values } from "@/lib/engine/model/values";
import type { SampleContent } from "../../schema/data";

interface DocumentSeed {
  type: "QUOTE" | "ORDER";
  name: string;
  description: string;
  content: SampleContent;
}

function content(header: Values, lines: Values[], rest?: Partial<SampleContent>): SampleContent {
  const numbered = lines.map((values, index) => ({
    values: { LINE_NUMBER: index + 1, ...values },
    payments: [],
  }));
  return {
    fromOpportunity: false,
    header: { values: header },
    lines: numbered,
    payments: [],
    ...rest,
  };
}

/** The order type is pinned, or choosing another customer would default it again. */
function partsOrder(values: Values, item: string): SampleContent {
  const entered = { ORDER_SOURCE: "INTERNAL", ORDER_TYPE: "INTERNAL_PARTS", ...values };
  return content({}, [{ ITEM: item }], { header: { values: entered, pinned: ["ORDER_TYPE"] } });
}

export const SAMPLE_DOCUMENTS: DocumentSeed[] = [
  {
    type: "QUOTE",
    name: "Harbor Tools quote",
    description: "A customer and three items are entered. The rules do the rest.",
    content: content({ CUSTOMER: "HARBOR", ACCOUNT: "1001", STATUS: "DRAFTED" }, [
      { ITEM: "AS54999", QUANTITY: 12 },
      { ITEM: "DS27040", QUANTITY: 24 },
      { ITEM: "CB06000", QUANTITY: 150 },
    ]),
  },
  {
    type: "QUOTE",
    name: "Quillon server quote",
    description: "An agreement sets the terms, and a model's components ship with it.",
    content: content(
      {
        CUSTOMER: "QUILLON",
        ACCOUNT: "1002",
        AGREEMENT: "QUILLON_FRAME",
        END_CUSTOMER: "MARROWGATE",
        STATUS: "DRAFTED",
      },
      [
        { ITEM: "SV90010" },
        { ITEM: "CM20064", QUANTITY: 4, ATO_LINE: 1 },
        { ITEM: "CM30400", QUANTITY: 2, ATO_LINE: 1 },
        { ITEM: "RK42000" },
      ],
    ),
  },
  {
    type: "QUOTE",
    name: "Marrowgate County quote",
    description: "A public body's quote expires at the end of a quarter, by a function.",
    content: content({ CUSTOMER: "MARROWGATE", ACCOUNT: "1003", STATUS: "DRAFTED" }, [
      { ITEM: "AS61200", QUANTITY: 40 },
      { ITEM: "SR00100", QUANTITY: 16 },
    ]),
  },
  {
    type: "QUOTE",
    name: "Kazemori quote in dollars",
    description: "The customer's price list is in yen and no rate converts it, so it is cleared.",
    content: content({ CUSTOMER: "KAZEMORI", CURRENCY: "USD", STATUS: "DRAFTED" }, [
      { ITEM: "AS54999", QUANTITY: 6 },
    ]),
  },
  {
    type: "QUOTE",
    name: "Veldhoek opportunity",
    description: "A quote made from an opportunity. The customer and the name are locked.",
    content: content(
      {
        CUSTOMER: "VELDHOEK",
        OPPORTUNITY_NAME: "Antwerp depot refit",
        OPPORTUNITY_NUMBER: "OP-3318",
        OPPORTUNITY_AMOUNT: 84000,
        WIN_PROBABILITY: 60,
        SALES_CHANNEL: "PARTNER",
        OWNER: "BRANDVOLD",
        AGREEMENT: "VELDHOEK_RESALE",
        END_CUSTOMER: "PENHALLOW",
      },
      [
        { ITEM: "AS54999", QUANTITY: 30 },
        { ITEM: "KT10100", QUANTITY: 30 },
      ],
      { fromOpportunity: true },
    ),
  },
  {
    type: "ORDER",
    name: "Harbor Tools order",
    description: "The price list is found at the fourth of six steps: on the customer.",
    content: content({ CUSTOMER: "HARBOR" }, [
      { ITEM: "AS54999", QUANTITY: 10 },
      { ITEM: "KT10100", QUANTITY: 10 },
      { ITEM: "DS27040", QUANTITY: -2, LINE_TYPE: "RETURN" },
    ]),
  },
  {
    type: "ORDER",
    name: "Bramblewick card order",
    description: "No record has a price list, so the constant ends the chain. Paid by card.",
    content: content(
      { CUSTOMER: "BRAMBLEWICK", SHIPPING_INSTRUCTIONS: "Ring at the side door" },
      [],
      {
        lines: [
          { values: { LINE_NUMBER: 1, ITEM: "AS61200" }, payments: [] },
          {
            values: { LINE_NUMBER: 2, ITEM: "SR00100", QUANTITY: 2 },
            payments: [{ values: { AMOUNT: 240 } }],
          },
        ],
        payments: [{ values: { AMOUNT: 1450 } }],
      },
    ),
  },
  {
    type: "ORDER",
    name: "Quillon agreement order",
    description: "An agreement comes first in the price list chain, and brings its own terms.",
    content: content({ CUSTOMER: "QUILLON", AGREEMENT: "QUILLON_FRAME" }, [
      { ITEM: "AS61200", QUANTITY: 25 },
    ]),
  },
  {
    type: "ORDER",
    name: "Copperleaf copied order",
    description: "Both copied and standard. Copied Order ranks first, and gives the priority.",
    content: content({ CUSTOMER: "COPPERLEAF", ORDER_SOURCE: "COPY", COPIED_FROM: "65410" }, [
      { ITEM: "DS27040", QUANTITY: 4 },
    ]),
  },
  {
    type: "ORDER",
    name: "Parts order, needed today",
    description: "An internal parts order. A function picks Same Day, and the internal sequence.",
    content: partsOrder({ CUSTOMER: "QUILLON", REQUISITION: "PR_5101" }, "CM41850"),
  },
  {
    type: "ORDER",
    name: "Parts order, needed later",
    description: "For a person, so it ships Economy. Choose an organization and it goes Express.",
    content: partsOrder({ CUSTOMER: "THACKERAY", REQUISITION: "PR_5102" }, "CM30400"),
  },
  {
    type: "ORDER",
    name: "Northloom release",
    description: "Released against a sales agreement, whose lines name the items.",
    content: content({ CUSTOMER: "NORTHLOOM", SALES_AGREEMENT: "SA_1001" }, [
      { SALES_AGREEMENT_LINE: "SA_1001_1", QUANTITY: 15 },
      { SALES_AGREEMENT_LINE: "SA_1001_2", QUANTITY: 15 },
    ]),
  },
  {
    type: "ORDER",
    name: "Copperleaf rush order",
    description:
      "A rack priced by a formula, cable in feet, a warranty line, a surcharge and freight.",
    content: content(
      { CUSTOMER: "COPPERLEAF", ORDER_TYPE: "RUSH", FREIGHT_TERMS: "PREPAY_AND_ADD" },
      [],
      {
        lines: [
          {
            values: { LINE_NUMBER: 1, ITEM: "RK42000" },
            attributes: { "RACK.HEIGHT": 21, "RACK.FINISH": "Stainless" },
            payments: [],
          },
          { values: { LINE_NUMBER: 2, ITEM: "CB06000", QUANTITY: 500, UOM: "FT" }, payments: [] },
          { values: { LINE_NUMBER: 3, ITEM: "CM41850", LINE_TYPE: "WARRANTY" }, payments: [] },
        ],
      },
    ),
  },
  {
    type: "ORDER",
    name: "Tallowmere exempt order",
    description:
      "The customer's exemption sets the tax handling, and a modifier extends the terms.",
    content: content({ CUSTOMER: "TALLOWMERE" }, [{ ITEM: "AS54999", QUANTITY: 20 }]),
  },
];
