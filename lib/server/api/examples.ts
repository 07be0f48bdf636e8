import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { movements, stockedItems } from "@/db/schema/inventory";
import { addDays } from "@/lib/engine/model/days";
import { ACTIONS } from "@/lib/engine/promising/request";
import { today } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";
import { isAt } from "@/lib/services/data/inventory/stored-inventory";
import { recordStore, type StoredRecord } from "@/lib/services/data/records/stored-records";
import { loadLive } from "@/lib/services/setup/load-live";
import { ENDPOINTS } from "./endpoints";
import { API_ROOT } from "./openapi";

export interface Example {
  /** With its parameters filled in. */
  path: string;
  body?: unknown;
}

/** A record for the examples to name: the sample company's, or else the first there is. */
function exampleRecord(db: Database, object: string, preferred: string): StoredRecord | undefined {
  const active = and(eq(records.object, object), eq(records.active, true));
  return (
    recordStore(db).find(object, preferred) ??
    db.select().from(records).where(active).limit(1).get()
  );
}

/** An example for each endpoint, by its id. They are made from the data that is here, and change none. */
export function examplesFor(caller: Caller): Record<string, Example> {
  const { db } = caller;
  const customer = exampleRecord(db, "CUSTOMER", "HARBOR");
  const item = exampleRecord(db, "ITEM", "AS54999");

  const stocked =
    item && db.select().from(stockedItems).where(eq(stockedItems.item, item.key)).get();
  const supply =
    stocked &&
    db
      .select()
      .from(movements)
      .where(and(isAt(movements, stocked), eq(movements.side, "supply")))
      .get();

  const header = { CUSTOMER: customer?.key };
  const lines = [{ values: { ITEM: item?.key, QUANTITY: 2 } }];
  const [priceList] = loadLive(caller).setup.pricing.priceLists;

  const atpLine = {
    action: ACTIONS.inquire,
    inventory_item_id: item?.key ?? "ITEM",
    quantity_ordered: 5,
    quantity_uom: stocked?.uom ?? "EA",
    source_organization_id: stocked?.warehouse ?? "WAREHOUSE",
    customer_id: customer?.key ?? "CUSTOMER",
    delivery_lead_time: 2,
    requested_ship_date: addDays(today(), 14),
  };

  const bodies: Record<string, object> = {
    completeDocument: { type: "ORDER", header: { values: header }, lines },
    applyDefaults: { entity: "QUOTE_HEADER", values: header },
    price: {
      requestType: "ONT",
      header: { values: { ...header, PRICE_LIST: customer?.fields.PRICE_LIST ?? priceList?.code } },
      lines,
    },
    promiseDates: { lines: [atpLine] },
    feedRecords: {
      records: customer
        ? [
            {
              key: customer.key,
              name: customer.name,
              fields: { PHONE: customer.fields.PHONE ?? null },
            },
          ]
        : [],
    },
    feedSupplyAndDemand: {
      supply: supply
        ? [
            {
              item: supply.item,
              warehouse: supply.warehouse,
              quantity: Number(supply.quantity),
              date: supply.date,
              reference: supply.reference,
            },
          ]
        : [],
    },
  };

  return Object.fromEntries(
    ENDPOINTS.map(({ id, path }) => {
      const filled = API_ROOT + path.replace("{object}", "CUSTOMER").replace("{number}", "1");
      const body = id.endsWith("Batch")
        ? { requests: [bodies[id.replace("Batch", "")]] }
        : bodies[id];

      return [id, { path: id === "listRecords" ? `${filled}?limit=2` : filled, body }];
    }),
  );
}
