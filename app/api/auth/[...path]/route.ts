import { handleAuthRequest } from "@/lib/server/handle-auth-request";
import { threadDatabase } from "@/lib/server/threads/thread-caller";

function handle(request: Request): Promise<Response> {
  return handleAuthRequest(threadDatabase(), request);
}

export { handle as GET, handle as POST };
