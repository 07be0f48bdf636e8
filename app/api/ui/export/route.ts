import { download, respond, screenRoute } from "@/app/_lib/respond";
import type { ExportInput } from "@/lib/services/imports/export-file";
import { exportInBackground } from "@/lib/server/threads/files";

export const GET = screenRoute("read", async ({ caller, request, params }) => {
  const { what, format, template } = params;
  const options = { what, format, template: template !== undefined } as ExportInput;

  const result = await exportInBackground(caller, options, request.signal);
  return result.ok ? download(result.value) : respond(result);
});
