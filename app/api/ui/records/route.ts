import { respond, screenRoute } from "@/app/_lib/respond";
import { searchRecords } from "@/lib/services/records/search-records";

export const GET = screenRoute("read", ({ caller, params: { object = "", ...rest } }) =>
  respond(searchRecords(caller, { object, ...rest })),
);
