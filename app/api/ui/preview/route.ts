import { screenRoute } from "@/app/_lib/respond";
import { readJson } from "@/lib/services/api/read-body";
import type { PreviewRequest } from "@/lib/services/preview/request";
import { runPreview } from "@/lib/services/preview/run-preview";

// A route and not an action: a long quote is many times quicker to send and to read as plain JSON.
export const POST = screenRoute("read", async ({ caller, request }) =>
  Response.json(runPreview(caller, (await readJson(request)) as PreviewRequest)),
);
