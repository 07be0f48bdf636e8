import { problemDocument, problemResponse } from "@/lib/server/api/problems";
import { callerOf } from "@/lib/server/web-caller";
import { logError } from "@/lib/services/core/log";
import { liveReleaseNumber } from "@/lib/services/setup/load-live";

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
