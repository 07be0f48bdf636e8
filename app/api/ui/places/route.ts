import { listPlaces } from "@/lib/services/setup/list-places";
import { screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller }) => Response.json(listPlaces(caller)));
