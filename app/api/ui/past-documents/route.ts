import { searchPastDocuments } from "@/lib/services/evaluation/past/past-documents";
import { respond, screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller, params: { search } }) =>
  respond(searchPastDocuments(caller, { search })),
);
