import { screenRoute } from "@/app/_lib/respond";
import { listPlaces } from "@/lib/services/draft/list-places";

export const GET = screenRoute("read", ({ caller }) => Response.json(listPlaces(caller)));
