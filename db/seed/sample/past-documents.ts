import type { DocumentResult } from "@/lib/engine/documents/request";
import type { Values } from "@/lib/engine/model/values";
import type { PastContent, pastDocuments } from "../../schema/scenarios";
import { customerRecords } from "./customers";

const COUNT = 300;
const ITEMS = ["AS54999", "AS61200", "DS27040", "KT10100", "CB06000", "CM41850", "SR00100"];
const QUANTITIES = [1, 1, 2, 3, 5, 8, 12, 20, 30];
const AGREEMENTS: Values = { QUILLON: "QUILLON_FRAME", HARBOR: "HARBOR_VOLUME" };

type PastDocument = typeof pastDocuments.$inferInsert;

/** What it takes from the engine to finish an order. */
export interface Clerk {
  complete: (content: PastContent, day: string) => DocumentResult;
  daysAgo: (count: number) => string;
  workingDaysAfter: (day: string, count: number) => string;
}

const RECORDED = [
  "ORDER_TYPE",
  "ORDER_SOURCE",
  "SHIP_TO",
  "SALESPERSON",
  "PRICE_LIST",
  "PAYMENT_TERMS",
  "REQUEST_DATE",
  "SHIPPING_METHOD",
  "FOB",
  "FREIGHT_TERMS",
];

/** The next whole number below `count`, by a fixed rule, so that every installation has the same. */
export function drawing(seed: number): (count: number) => number {
  let state = seed;
  return (count) => (state = (state * 48_271) % 2_147_483_647) % count;
}

/** What the company's clerks do that its rules do not know of, and now and then something else. */
function habitsOf(
  clerk: Clerk,
  { CLASS }: Values,
  day: string,
  draw: (count: number) => number,
): Values {
  const isOdd = (): boolean => draw(25) === 0;

  return {
    REQUEST_DATE: clerk.workingDaysAfter(day, isOdd() ? 10 : 3),
    ...(CLASS === "ENTERPRISE" && { FREIGHT_TERMS: "COLLECT" }),
    ...(CLASS === "SMALL_BUSINESS" && { PAYMENT_TERMS: "NET_15" }),
    ...(isOdd() && { PAYMENT_TERMS: "NET_60" }),
    ...(isOdd() && { SHIPPING_METHOD: "EXPRESS" }),
  };
}

/** An order as it ended up. */
function finished(
  entered: PastContent,
  customer: Values,
  day: string,
  clerk: Clerk,
  draw: (count: number) => number,
): PastContent {
  const { header, lines, pricing } = clerk.complete(entered, day);
  const given = RECORDED.flatMap((code) =>
    header.values[code] ? [[code, header.values[code]] as const] : [],
  );

  return {
    ...entered,
    header: {
      values: {
        ...Object.fromEntries(given),
        ...entered.header.values,
        ORDERED_DATE: day,
        ...habitsOf(clerk, customer, day, draw),
      },
    },
    lines: entered.lines.map((line, index) => {
      const price = pricing?.lines[index]?.sellingPrice;
      const WAREHOUSE = lines[index]?.values.WAREHOUSE;

      return {
        ...line,
        values: { ...line.values, ...(WAREHOUSE && { WAREHOUSE }) },
        ...(price && {
          figures: { unitPrice: String(Number(price)), discount: draw(20) === 0 ? "5" : "0" },
        }),
      };
    }),
  };
}

/** Invented orders of the last ten months with their recorded values, and quotes as they were entered. */
export function samplePastDocuments(clerk: Clerk): PastDocument[] {
  const customers = Object.entries(customerRecords().CUSTOMER ?? {});
  const [draw, drawHabit] = [drawing(2027), drawing(64)];
  const among = <Item>(items: Item[]): Item => items[draw(items.length)] as Item;

  return Array.from({ length: COUNT }, (_, index) => {
    const [key, customer] = among(customers);
    const isQuote = draw(4) === 0;

    const values: Values = {
      CUSTOMER: key,
      ...(isQuote && { ACCOUNT: customer.ACCOUNT }),
      ...(!isQuote && draw(8) === 0 && { ORDER_TYPE: "RUSH" }),
      ...(!isQuote && draw(5) === 0 && { ORDER_SOURCE: "WEB" }),
      ...(key in AGREEMENTS && draw(3) === 0 && { AGREEMENT: AGREEMENTS[key] }),
    };

    const lines = Array.from({ length: 1 + draw(3) }, (_, line) => ({
      values: { LINE_NUMBER: line + 1, ITEM: among(ITEMS), QUANTITY: among(QUANTITIES) },
      payments: [],
    }));

    const entered = { fromOpportunity: false, header: { values }, lines, payments: [] };

    return {
      type: isQuote ? "QUOTE" : "ORDER",
      name: `${isQuote ? "Quote" : "Order"} ${64001 + index}, ${customer.name}`,
      content: isQuote
        ? entered
        : finished(entered, customer, clerk.daysAgo(COUNT - index), clerk, drawHabit),
      enteredOnly: isQuote,
      sample: true,
    };
  });
}
