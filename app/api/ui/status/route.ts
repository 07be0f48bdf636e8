import { currentCaller } from "@/lib/services/core/current-caller";
import { getStatus } from "@/lib/services/releases/queries";

export async function GET(): Promise<Response> {
  return Response.json(getStatus(await currentCaller()));
}
