import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { Caller } from "@/lib/services/core/service";
import { acceptsGzip } from "./api/encodings";
import { handleRequest } from "./api/handle-request";

// The public API is answered here and not in Next, which takes longer over a request than the rules do.

const LEAST_BYTES_TO_COMPRESS = 64 * 1024;

export async function answerApi(
  caller: Caller,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const chunks: AsyncIterator<Buffer> = request.iterator({ destroyOnReturn: false });

  const answer = await handleRequest(caller, {
    method: request.method ?? "",
    url: `http://localhost${request.url}`,
    headers: { get: (name) => request.headers[name]?.toString() ?? null },
    body: { getReader: () => ({ read: () => chunks.next() }) },
  });

  // What is left of a body that was refused is read and dropped, so that the refusal gets through.
  await chunks.return?.();
  request.resume();

  let body = Buffer.from(await answer.arrayBuffer());

  if (body.length >= LEAST_BYTES_TO_COMPRESS && acceptsGzip(request.headers["accept-encoding"])) {
    body = await promisify(gzip)(body, { level: 1 });
    response.setHeader("content-encoding", "gzip");
  }

  response.statusCode = answer.status;
  response.setHeaders(answer.headers).setHeader("vary", "accept-encoding").end(body);
}
