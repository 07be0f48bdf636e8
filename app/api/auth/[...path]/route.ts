import { handleAuthRequest } from "@/lib/server/handle-auth-request";
import { webDatabase } from "@/lib/server/web-caller";

function handle(request: Request): Promise<Response> {
  return handleAuthRequest(webDatabase(), request);
}

export { handle as GET, handle as POST };
