import { screenRoute } from "@/app/_lib/respond";
import { getStatus } from "@/lib/services/releases/queries";

export const GET = screenRoute("read", ({ caller }) => Response.json(getStatus(caller)));
