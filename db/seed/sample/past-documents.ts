import type { Values } from "@/lib/engine/model/values";
import type { pastDocuments } from "../../schema/scenarios";
import { customerRecords } from "./customers";

const COUNT = 300;
const ITEMS = ["AS54999", "AS61200", "DS27040", "KT10100", "CB06000", "CM41850", "SR00100"];
const QUANTITIES = [1, 1, 2, 3, 5, 8, 12, 20, 30];
const AGREEMENTS: Values = { QUILLON: "QUILLON_FRAME", HARBOR: "HARBOR_VOLUME" };

/** Invented orders and quotes. They are drawn by a fixed rule, so every installation has the same. */
export function samplePastDocuments(): (typeof pastDocuments.$inferInsert)[] {
  const customers = Object.entries(customerRecords().CUSTOMER ?? {});
  let state = 2027;

  const draw = (count: number): number => (state = (state * 48_271) % 2_147_483_647) % count;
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

    return {
      type: isQuote ? "QUOTE" : "ORDER",
      name: `${isQuote ? "Quote" : "Order"} ${64001 + index}, ${customer.name}`,
      content: { fromOpportunity: false, header: { values }, lines, payments: [] },
      sample: true,
    };
  });
}
