import { headers } from "next/headers";
import { after } from "next/server";
import { cache } from "react";
import { callerOf } from "@/lib/server/threads/thread-caller";
import type { Caller } from "@/lib/services/core/service";

/** For pages and actions. A layout and its page share one look at the session. */
export const currentCaller = cache(async (): Promise<Caller> => ({
  ...(await callerOf(await headers())),
  afterAnswer: after,
}));
