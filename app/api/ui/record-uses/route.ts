import { getRecordUses } from "@/lib/services/data/records/record-uses";
import { respond, screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller, params: { object = "", key = "" } }) =>
  respond(getRecordUses(caller, { object, key })),
);
