import { problemOf, problemResponse } from "@/lib/services/api/problems";
import type { Result } from "@/lib/services/core/result";

/** A service's result as JSON, or as a problem document. */
export function respond<Value>(result: Result<Value>): Response {
  return result.ok ? Response.json(result.value) : problemResponse(problemOf(result.problems));
}
