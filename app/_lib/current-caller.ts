import { headers } from "next/headers";
import { after } from "next/server";
import { cache } from "react";
import type { Caller } from "@/lib/services/core/service";
import { callerOf } from "@/lib/services/core/web-caller";

/** For pages and actions. A layout and its page share one look at the session. */
export const currentCaller = cache(async (): Promise<Caller> => ({
  ...(await callerOf(await headers())),
  afterAnswer: after,
}));
