import { currentCaller } from "@/lib/services/core/current-caller";
import type { Result } from "@/lib/services/core/result";
import type { Service } from "@/lib/services/core/service";
import { problemResponse, respond } from "./respond";

const MOST_MEGABYTES = 8;

/** The body as text, or nothing as soon as it is seen to be too long. */
async function readBody(request: Request): Promise<string | undefined> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;

  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > MOST_MEGABYTES * 2 ** 20) return undefined;
    chunks.push(next.value);
  }

  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** A route that hands its JSON body to a service. */
export function postJson<Input, Value>(
  service: Service<Input, Value>,
  toResponse: (result: Result<Value>) => Response = respond,
): (request: Request) => Promise<Response> {
  return async (request) => {
    // A page on another site cannot send this type without asking first.
    if (!request.headers.get("content-type")?.toLowerCase().startsWith("application/json")) {
      return problemResponse(415, "Send JSON, with the header Content-Type: application/json.");
    }

    const text = await readBody(request);
    if (text === undefined)
      return problemResponse(413, `A request has at most ${MOST_MEGABYTES} MB.`);

    let input: Input;

    try {
      input = JSON.parse(text) as Input;
    } catch (error) {
      return problemResponse(400, `The body is not JSON. ${(error as Error).message}`);
    }

    return toResponse(service(await currentCaller(), input));
  };
}
