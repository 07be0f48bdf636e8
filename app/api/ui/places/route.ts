import { currentCaller } from "@/lib/services/core/current-caller";
import { listPlaces } from "@/lib/services/draft/list-places";

export async function GET(): Promise<Response> {
  return Response.json(listPlaces(await currentCaller()));
}
