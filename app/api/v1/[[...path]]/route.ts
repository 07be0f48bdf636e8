import { handleRequest } from "@/lib/services/api/handle-request";
import { callerOf } from "@/lib/services/core/web-caller";

// The routes are one table, from which the OpenAPI document and the reference page are made too.
async function handle(request: Request): Promise<Response> {
  return handleRequest(await callerOf(request.headers), request);
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
