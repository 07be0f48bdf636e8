import { z } from "zod";
import { refuse } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import type { CallOptions } from "@/lib/services/evaluation/calls/evaluate";
import type { Reply } from "./reply";

/** Each has threads and a queue of its own. A call may move on to a later one, and never back. */
export const LANES = ["small", "large", "write"] as const;
export type Lane = (typeof LANES)[number];

/** What a call can ask of the thread that it runs in. */
export interface Thread extends Pick<CallOptions, "standIn" | "keepLater"> {
  /** Call it before any work. In an earlier lane it throws, and the call starts again in this one. */
  needs(lane: Lane): void;
}

export interface ApiRequest {
  /** From the path and from the query. */
  params: Record<string, string | undefined>;
  headers: Record<string, string | undefined>;
  body: unknown;
  thread: Thread;
}

/** One route of the public API: all that is needed to serve it, and to describe it. */
export interface Endpoint {
  id: string;
  method: "GET" | "POST";
  /** Under /api/v1, with `{name}` for a parameter. */
  path: string;
  group: "Evaluate" | "Releases" | "Data";
  summary: string;
  description: string;
  /** What each parameter means. Any other in the query is refused. */
  parameters?: Record<
    string,
    { in: "path" | "query" | "header"; description: string; integer?: boolean }
  >;
  request?: z.ZodType;
  response: z.ZodType;
  /** For a route that needs this lane whatever it is sent. */
  lane?: Lane;
  /** It may throw a `Refusal` or a `ProblemError`. */
  answer(caller: Caller, request: ApiRequest): Reply;
}

export function releaseNumber(text: string | undefined, path: string): number | undefined {
  if (text === undefined || text === "live") return undefined;
  return /^\d{1,9}$/.test(text)
    ? Number(text)
    : refuse("INVALID_VALUE", path, "Give the number of a release, or live.");
}
