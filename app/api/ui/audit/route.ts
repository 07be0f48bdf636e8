import { exportAudit } from "@/lib/services/changes/search-audit";
import { toResult } from "@/lib/services/core/result";
import { download, respond, screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller, params }) => {
  const csv = toResult(() => exportAudit(caller, params));
  return csv.ok
    ? download({ name: "audit-log.csv", format: "csv", content: csv.value })
    : respond(csv);
});
