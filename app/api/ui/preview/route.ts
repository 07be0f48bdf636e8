import { readJson } from "@/lib/server/api/read-body";
import {
  refreshPreview,
  type RefreshRequest,
} from "@/lib/services/evaluation/preview/refresh-preview";
import { screenRoute } from "../../../_lib/respond";

// A route and not an action: a long quote is many times quicker to send and to read as plain JSON.
export const POST = screenRoute("read", async ({ caller, request }) =>
  Response.json(refreshPreview(caller, (await readJson(request)) as RefreshRequest)),
);
