import { searchRecords } from "@/lib/services/data/records/search-records";
import { respond, screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller, params: { object = "", ...rest } }) =>
  respond(searchRecords(caller, { object, ...rest })),
);
