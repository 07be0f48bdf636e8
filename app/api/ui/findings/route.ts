import { screenRoute } from "@/app/_lib/respond";
import { getFindings } from "@/lib/services/checks/findings";

export const GET = screenRoute("read", ({ caller }) => Response.json(getFindings(caller)));
