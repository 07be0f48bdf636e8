import { screenRoute } from "@/app/_lib/respond";
import { BUILD } from "@/components/shell/build";
import { getStatus } from "@/lib/services/releases/queries";

export const GET = screenRoute("read", ({ caller }) =>
  Response.json({ ...getStatus(caller), build: BUILD }),
);
