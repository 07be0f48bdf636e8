import { problemResponse } from "@/app/_lib/respond";
import { currentCaller } from "@/lib/services/core/current-caller";
import { liveReleaseNumber } from "@/lib/services/releases/load-live";

export async function GET(): Promise<Response> {
  try {
    return Response.json({ status: "ok", release: liveReleaseNumber(await currentCaller()) });
  } catch (error) {
    console.error(error);

    return problemResponse(503, "The live release cannot be loaded.");
  }
}
