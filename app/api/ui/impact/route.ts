import { currentCaller } from "@/lib/services/core/current-caller";
import { replayBatch } from "@/lib/services/impact/replay-documents";

// A route and not an action: actions queue, and a long replay would hold up the rest of the page.
export async function GET(request: Request): Promise<Response> {
  const { position, revision, release } = Object.fromEntries(new URL(request.url).searchParams);
  return Response.json(replayBatch(await currentCaller(), { position, revision, release }));
}
