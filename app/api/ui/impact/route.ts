import { replayBatch } from "@/lib/services/changes/impact/replay-documents";
import { screenRoute } from "../../../_lib/respond";

// A route and not an action: actions queue, and a long replay would hold up the rest of the page.
export const GET = screenRoute("read", ({ caller, params: { position, revision, release, day } }) =>
  Response.json(replayBatch(caller, { position, revision, release, day })),
);
