import { Decimal, toText } from "@/lib/engine/model/decimal";
import {
  priceDecimals,
  priceListSchema,
  type PriceLine,
  type PriceList,
} from "@/lib/engine/model/pricing/price-lists";
import type { TableRow } from "@/lib/exchange/table-row";
import { codeFor } from "../../core/naming";
import { findNamed, findNamesake } from "../names";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";

const CURRENCIES_BY_SIGN: Record<string, RegExp> = {
  "€": /EUR/,
  "£": /GBP/,
  "¥": /JPY|CNY/,
  $: /^(?!EUR|GBP|JPY|CNY)/,
};

/** Gives the reader of a row's price list. With a currency, a list that is not there is new. */
export function listReader(planner: ImportPlanner, only?: PriceList): (row: TableRow) => PriceList {
  const lists = [...planner.named.setup.pricing.priceLists];

  return (row) => {
    const name = only ? row.text("list") || only.code : row.required("list");
    const currency = row.text("currency") && planner.key(row, "currency", "CURRENCY");
    let list = currency && !only ? findNamesake(lists, name) : findNamed(lists, name);

    if (only && list !== only)
      row.refuse(
        "list",
        `This is not ${only.name}. To fill several lists at once, import it as Price list lines.`,
      );

    if (!list) {
      if (!row.has("currency")) planner.lacking.add("Currency");
      if (!currency)
        row.refuse(
          "list",
          "There is no such price list. Make it first, or give its Currency in the file.",
        );

      list = planner.parse(
        row,
        priceListSchema,
        { code: codeFor(name, lists), name, currency },
        { name: "list" },
      );
      lists.push(list);
    }

    if (currency && currency !== list.currency)
      row.refuse("currency", `${list.name} is in ${list.currency}.`);

    const sign = /[$€£¥]/.exec(row.text("price"))?.[0];
    if (sign && !CURRENCIES_BY_SIGN[sign]?.test(list.currency))
      row.refuse("price", `${list.name} is in ${list.currency}.`);

    return list;
  };
}

const MOST_DECIMALS = 8;

function decimalsOf({ price = "0", breaks }: PriceLine): number {
  const prices = breaks?.tiers.map(({ value }) => value) ?? [price];
  return Math.max(...prices.map((each) => toText(Decimal(each)).split(".")[1]?.length ?? 0));
}

/** Adds a new list with as many decimals as its prices have. Of an existing list it tells if it rounds them. */
export function planList(
  planner: ImportPlanner,
  revision: Revision,
  list: PriceList,
  lines: PriceLine[],
): void {
  const decimals = Math.min(
    lines.reduce((most, line) => Math.max(most, decimalsOf(line)), 0),
    MOST_DECIMALS,
  );
  const isFiner = decimals > priceDecimals(list);

  if (!planner.named.pricing.book.priceLists.has(list.code))
    revision.put({ kind: "priceList", value: isFiner ? { ...list, decimals } : list });
  else if (isFiner)
    planner.notice(
      `Some prices have ${decimals} decimals, and ${list.name} rounds to ${priceDecimals(list)}. To charge them in full, change the list’s Decimals.`,
    );
}
