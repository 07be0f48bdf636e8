import { currentCaller } from "@/lib/services/core/current-caller";
import { liveReleaseNumber } from "@/lib/services/releases/load-live";

export async function GET(): Promise<Response> {
  try {
    return Response.json({ status: "ok", release: liveReleaseNumber(await currentCaller()) });
  } catch (error) {
    console.error(error);

    return Response.json(
      { title: "Service Unavailable", status: 503, detail: "The live release cannot be loaded." },
      { status: 503, headers: { "content-type": "application/problem+json" } },
    );
  }
}
