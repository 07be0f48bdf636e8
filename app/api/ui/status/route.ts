import { BUILD } from "@/components/shared/session/build";
import { getStatus } from "@/lib/services/setup/status";
import { screenRoute } from "../../../_lib/respond";

export const GET = screenRoute("read", ({ caller }) =>
  Response.json({ ...getStatus(caller), build: BUILD }),
);
