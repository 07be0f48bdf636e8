import { STATUS_CODES } from "node:http";
import type { Result, ServiceProblem } from "@/lib/services/core/result";

/** An RFC 9457 problem document. */
export function problemResponse(
  status: number,
  detail: string | undefined,
  more?: { problems: ServiceProblem[]; return_status?: string },
): Response {
  return Response.json(
    { title: STATUS_CODES[status], status, detail, ...more },
    { status, headers: { "content-type": "application/problem+json" } },
  );
}

/** A service's result as JSON, or as a problem document. */
export function respond<Value>(result: Result<Value>): Response {
  if (result.ok) return Response.json(result.value);

  const { problems } = result;
  return problemResponse(
    problems.some(({ code }) => code === "FORBIDDEN") ? 403 : 400,
    problems[0]?.text,
    { problems },
  );
}
