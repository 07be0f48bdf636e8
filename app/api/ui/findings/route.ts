import { getFindings } from "@/lib/services/checks/findings";
import { currentCaller } from "@/lib/services/core/current-caller";

export async function GET(): Promise<Response> {
  return Response.json(getFindings(await currentCaller()));
}
