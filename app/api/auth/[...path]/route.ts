import { handleAuthRequest } from "@/lib/services/access/handle-auth-request";
import { webDatabase } from "@/lib/services/core/web-caller";

function handle(request: Request): Promise<Response> {
  return handleAuthRequest(webDatabase(), request);
}

export { handle as GET, handle as POST };
