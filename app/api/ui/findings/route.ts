import { getFindings } from "@/lib/services/changes/checks/findings";
import { screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller }) => Response.json(getFindings(caller)));
