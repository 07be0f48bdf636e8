import { and, eq, isNull, notInArray, type SQL } from "drizzle-orm";
import { records } from "@/db/schema/data";
import { stockedItems } from "@/db/schema/inventory";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import { pastDocuments } from "@/db/schema/scenarios";
import { ALWAYS } from "@/lib/engine/model/conditions";
import { ITEM_NUMBER } from "@/lib/engine/model/pricing/links";
import { countRows } from "../core/paging";
import type { Caller } from "../core/service";
import { loadDraft } from "../setup/load-draft";
import { loadLive } from "../setup/load-live";

/** How far a company has come in bringing its own data. */
export interface Checklist {
  customers: number;
  items: number;
  warehouses: number;
  prices: number;
  modifiers: number;
  stocked: number;
  bills: number;
  pastDocuments: number;
  itemsWithoutPrice: number;
  /** Without one, no order has a ship date. */
  hasWarehouseSettings: boolean;
  /** Without this, no bill of a made item is used. */
  makesAnything: boolean;
  /** Whether a rule gives an order its price list. Without one, no order has a price. */
  hasPriceListRule: boolean;
  hasLivePrices: boolean;
}

/** By then a company is under way, whatever it has left out. */
const LAST_RELEASE = 5;

/** Nothing, once all that an order needs is in and live. */
export function checklistOf(caller: Caller): Checklist | undefined {
  const { db } = caller;
  if (loadLive(caller).release.number > LAST_RELEASE) return undefined;

  const { rules, pricing, promising } = loadDraft(caller).setup;
  const isOf = (object: string): SQL | undefined =>
    and(eq(records.object, object), eq(records.active, true));
  const priced = db
    .select({ item: priceLines.value })
    .from(priceLines)
    .where(eq(priceLines.attribute, ITEM_NUMBER));

  const list = {
    customers: countRows(db, records, isOf("CUSTOMER")),
    items: countRows(db, records, isOf("ITEM")),
    warehouses: countRows(db, records, isOf("WAREHOUSE")),
    prices: countRows(db, priceLines),
    modifiers: pricing.modifierLists.flatMap(({ lines }) => lines).length,
    stocked: countRows(db, stockedItems),
    bills: promising.bills.length,
    pastDocuments: countRows(db, pastDocuments),
    itemsWithoutPrice: countRows(db, records, and(isOf("ITEM"), notInArray(records.key, priced))),
    hasWarehouseSettings: promising.warehouses.length > 0,
    makesAnything: promising.replenishment.some(({ ways }) =>
      ways.some(({ type }) => type === "make"),
    ),
    hasPriceListRule: rules.some(
      (rule) =>
        rule.enabled &&
        rule.entity === "HEADER" &&
        rule.attribute === "PRICE_LIST" &&
        rule.condition === ALWAYS,
    ),
    hasLivePrices: countRows(db, releasedPriceLines, isNull(releasedPriceLines.removedIn)) > 0,
  };

  const isDone =
    list.customers &&
    list.items &&
    list.pastDocuments &&
    list.hasPriceListRule &&
    list.hasLivePrices;
  return isDone ? undefined : list;
}
