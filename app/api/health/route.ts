import { problemDocument, problemResponse } from "@/lib/services/api/problems";
import { logError } from "@/lib/services/core/log";
import { callerOf } from "@/lib/services/core/web-caller";
import { liveReleaseNumber } from "@/lib/services/releases/load-live";

export async function GET(): Promise<Response> {
  try {
    return Response.json({
      status: "ok",
      release: liveReleaseNumber(await callerOf(new Headers())),
    });
  } catch (error) {
    logError(error);

    return problemResponse(problemDocument(503, "The live release cannot be loaded."));
  }
}
