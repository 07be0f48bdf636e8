import { problemDocument, problemResponse } from "@/lib/services/api/problems";
import { currentCaller } from "@/lib/services/core/current-caller";
import { liveReleaseNumber } from "@/lib/services/releases/load-live";

export async function GET(): Promise<Response> {
  try {
    return Response.json({ status: "ok", release: liveReleaseNumber(await currentCaller()) });
  } catch (error) {
    console.error(error);

    return problemResponse(problemDocument(503, "The live release cannot be loaded."));
  }
}
