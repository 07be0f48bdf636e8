import { bookings } from "@/db/schema/inventory";
import { describeQuantity } from "@/lib/engine/model/promising/wording";
import { countWording, nameOrKey } from "@/lib/engine/model/wording";
import { keyFrom } from "@/lib/engine/promising/request";
import { countRows, readPage, type Page } from "../../core/paging";
import { inText, matching } from "../../core/search";
import { defineQuery } from "../../core/service";
import type { StoredBooking } from "../../data/bookings/store-bookings";
import { inNameOf } from "../../data/records/search-records";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";

const PAGE_SIZE = 25;

export interface BookingRow extends Pick<
  StoredBooking,
  "identifier" | "version" | "quantity" | "shipDate" | "arrivalDate"
> {
  title: string;
  shipTo: string;
  warehouse: string;
  notes: string[];
  isInSet: boolean;
  isArrival: boolean;
}

function rowOf(named: NamedSetup, booking: StoredBooking): BookingRow {
  const { identifier, version, quantity, shipDate, arrivalDate, item, set, notice } = booking;
  const [line, ...options] = booking.lines;

  const name = (object: string, id: string | number | null | undefined): string =>
    nameOrKey(named, object, keyFrom(id) ?? "");
  const notes = [
    item !== String(line.inventory_item_id) &&
      `In place of ${name("ITEM", line.inventory_item_id)}.`,
    options.length > 0 && `With ${countWording(options.length, "option")}.`,
    set && `${line.arrival_set_name ? "Arrives" : "Ships"} with its set.`,
    line.override_flag === "Y" && "Supply was overridden.",
    notice,
  ];

  return {
    identifier,
    version,
    quantity,
    shipDate,
    arrivalDate,
    title: `${describeQuantity(quantity)} ${name("UOM", line.quantity_uom)}, ${name("ITEM", item)}`,
    shipTo:
      name("SITE", line.customer_site_id) ||
      name("CUSTOMER", line.customer_id) ||
      name("WAREHOUSE", line.organization_id),
    warehouse: name("WAREHOUSE", booking.warehouse),
    notes: notes.flatMap((note) => note || []),
    isInSet: set !== null,
    isArrival: Boolean(line.requested_arrival_date),
  };
}

export const getBookings = defineQuery(
  (caller, params: { search?: string; page?: string }): Page<BookingRow> => {
    const { db } = caller;
    const named = withNames(caller, loadLive(caller));
    const { identifier, order, item, warehouse, shipDate } = bookings;

    const where = matching(
      params.search,
      ...[identifier, order, item, warehouse].map((column) => inText(db, column)),
      inNameOf(db, item, "ITEM"),
      inNameOf(db, warehouse, "WAREHOUSE"),
    );

    const query = db.select().from(bookings).where(where).orderBy(shipDate, identifier);
    const page = readPage(query, countRows(db, bookings, where), params.page, PAGE_SIZE);

    return { ...page, rows: page.rows.map((row) => rowOf(named, row)) };
  },
);
