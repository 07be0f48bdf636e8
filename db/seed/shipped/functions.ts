import type { FunctionSeed } from "../builders";

export const FUNCTIONS: FunctionSeed[] = [
  {
    code: "ORDER_NUMBER",
    name: "Next Order Number",
    description: "Internal orders are numbered from one sequence, and all others from another.",
    entity: "HEADER",
    reads: ["ORDER_TYPE"],
    body: `const type = lookup("ORDER_TYPE", record.ORDER_TYPE);
const sequence = type?.INTERNAL ? "INTERNAL_ORDERS" : "STANDARD_ORDERS";

log("Numbering from", sequence);
return String(nextval(sequence));
`,
  },
  {
    code: "PARTS_SHIPPING_METHOD",
    name: "Shipping Method by Need-By Date",
    description:
      "Same Day for a part needed today. For a later day, Express to an organization and Economy to a person.",
    entity: "HEADER",
    reads: ["CUSTOMER", "NEED_BY_DATE"],
    body: `const needBy = record.NEED_BY_DATE;

// Returning nothing lets the next source or rule decide.
if (!needBy || needBy < today) return null;
if (needBy === today) return "SAME_DAY";

const party = lookup("CUSTOMER", record.CUSTOMER)?.PARTY_TYPE;
log("Needed on", needBy, "by party type", party);

if (party === "ORGANIZATION") return "EXPRESS";
if (party === "PERSON") return "ECONOMY";
return null;
`,
  },
  {
    code: "PRICE_LIST_CURRENCY",
    name: "Currency of the Price List",
    description: "A short function to learn from. A Related Record source can do the same.",
    entity: "QUOTE_OPPTY",
    reads: ["PRICE_LIST"],
    body: `return lookup("PRICE_LIST", record.PRICE_LIST)?.CURRENCY;
`,
  },
  {
    code: "UNITS_THIS_YEAR",
    name: "Customer's Units This Year",
    description: "Where an accumulated range starts: what the customer has bought so far.",
    entity: "LINE",
    reads: ["PARENT.CUSTOMER"],
    body: `return lookup("CUSTOMER", record.PARENT.CUSTOMER)?.UNITS_THIS_YEAR;
`,
  },
  {
    code: "QUARTER_END",
    name: "Expire at Quarter End",
    description: "The end of the first quarter that leaves the quote open for its Quote Duration.",
    entity: "QUOTE_HEADER",
    reads: [],
    body: `const earliest = new Date(today);
earliest.setUTCDate(earliest.getUTCDate() + (profile("ASO_QUOTE_DURATION") ?? 0));

// Day 0 of a month is the last day of the month before.
const nextQuarter = Math.floor(earliest.getUTCMonth() / 3) * 3 + 3;
const end = new Date(Date.UTC(earliest.getUTCFullYear(), nextQuarter, 0));

return end.toISOString().slice(0, 10);
`,
  },
];
