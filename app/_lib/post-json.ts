import { currentCaller } from "@/lib/services/core/current-caller";
import type { Result } from "@/lib/services/core/result";
import type { Service } from "@/lib/services/core/service";
import { hasType, readBody } from "./read-body";
import { problemResponse, respond } from "./respond";

const MOST_MEGABYTES = 8;

/** A route that hands its JSON body to a service. */
export function postJson<Input, Value>(
  service: Service<Input, Value>,
  toResponse: (result: Result<Value>) => Response = respond,
): (request: Request) => Promise<Response> {
  return async (request) => {
    if (!hasType(request, "application/json")) {
      return problemResponse(415, "Send JSON, with the header Content-Type: application/json.");
    }

    const body = await readBody(request, MOST_MEGABYTES);
    if (!body) return problemResponse(413, `A request has at most ${MOST_MEGABYTES} MB.`);

    let input: Input;

    try {
      input = JSON.parse(new TextDecoder().decode(body)) as Input;
    } catch (error) {
      return problemResponse(400, `The body is not JSON. ${(error as Error).message}`);
    }

    return toResponse(service(await currentCaller(), input));
  };
}
