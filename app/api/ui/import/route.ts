import { LIMITS } from "@/lib/exchange/limits";
import { problemDocument, problemResponse } from "@/lib/server/api/problems";
import { isType, readBody } from "@/lib/server/api/read-body";
import { logError } from "@/lib/services/core/log";
import { importInBackground } from "@/lib/server/threads/files";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport } from "@/lib/services/imports/report";
import type { WorkerMessage } from "@/lib/server/threads/worker";
import { screenRoute } from "../../../_lib/respond";

function optionsOf(json = "{}"): ImportInput | undefined {
  try {
    return JSON.parse(json) as ImportInput;
  } catch {
    return undefined;
  }
}

/** Takes a file as the body, and answers with a line of JSON for each step and a last one for the report. */
export const POST = screenRoute("edit", async ({ caller, request, params }) => {
  const options = optionsOf(params.options);

  if (!isType(request.headers.get("content-type"), "application/octet-stream"))
    return problemResponse(problemDocument(415, "Send the file as application/octet-stream."));
  if (!options) return problemResponse(problemDocument(400, "The options are not JSON."));

  const bytes = await readBody(request, LIMITS.megabytes);
  if (!bytes)
    return problemResponse(problemDocument(413, `A file has at most ${LIMITS.megabytes} MB.`));

  const { readable, writable } = new TextEncoderStream();
  const writer = writable.getWriter();

  // A write fails only if the browser has gone, and then there is nobody to tell.
  const send = (message: WorkerMessage<ImportReport>): Promise<void> =>
    writer.write(`${JSON.stringify(message)}\n`).catch(() => {});

  void importInBackground(
    caller,
    bytes,
    options,
    request.signal,
    (progress) => void send({ progress }),
  )
    .then((done) => send({ done }))
    .catch((error: unknown) => request.signal.aborted || logError(error))
    .finally(() => writer.close().catch(() => {}));

  // Compression would hold the lines back until the end.
  return new Response(readable, {
    headers: { "content-type": "application/x-ndjson", "cache-control": "no-store, no-transform" },
  });
});
