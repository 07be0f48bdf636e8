import { findRecords } from "@/lib/services/data/records/search-records";
import { findOrders } from "@/lib/services/evaluation/past/search-orders";
import { listPlaces } from "@/lib/services/setup/list-places";
import { screenRoute } from "../../../_lib/respond";

/** The setup comes whole, and is searched in the browser. Data is too large for that. */
export const GET = screenRoute("read", ({ caller, params: { search } }) =>
  Response.json(
    search
      ? [findRecords, findOrders].flatMap((find) => find(caller, search.slice(0, 200)))
      : listPlaces(caller),
  ),
);
