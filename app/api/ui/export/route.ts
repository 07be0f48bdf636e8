import { respond, screenRoute } from "@/app/_lib/respond";
import type { ExportInput } from "@/lib/services/imports/export-file";
import { exportInBackground } from "@/lib/services/imports/in-background";

const TYPES = {
  csv: "text/csv; charset=utf-8",
  json: "application/json",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export const GET = screenRoute("read", async ({ caller, request, params }) => {
  const { what, format, template } = params;
  const options = { what, format, template: template !== undefined } as ExportInput;

  const result = await exportInBackground(caller, options, request.signal);
  if (!result.ok) return respond(result);

  const file = result.value;

  // Without a byte-order mark, Excel takes a CSV file for the local code page.
  const body = file.format === "csv" ? `\uFEFF${file.content}` : file.content;

  return new Response(body as BodyInit, {
    headers: {
      "content-type": TYPES[file.format],
      "content-disposition": `attachment; filename="${file.name}"`,
    },
  });
});
