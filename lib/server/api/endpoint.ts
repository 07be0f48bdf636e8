import { z } from "zod";
import { refuse } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import type { Incoming } from "./read-body";

export interface ApiRequest {
  /** From the path and from the query. */
  params: Record<string, string | undefined>;
  headers: Incoming["headers"];
  body: unknown;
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
  /** It may throw a `Refusal` or a `ProblemError`. */
  answer(caller: Caller, request: ApiRequest): Response;
}

export function releaseNumber(text: string | undefined, path: string): number | undefined {
  if (text === undefined || text === "live") return undefined;
  return /^\d{1,9}$/.test(text)
    ? Number(text)
    : refuse("INVALID_VALUE", path, "Give the number of a release, or live.");
}
