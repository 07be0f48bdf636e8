import type { Result } from "@/lib/services/core/result";

/** A service's result as JSON, or as an RFC 9457 problem document. */
export function respond<Value>(result: Result<Value>): Response {
  if (result.ok) return Response.json(result.value);

  const { problems } = result;
  const forbidden = problems.some(({ code }) => code === "FORBIDDEN");
  const [status, title] = forbidden ? [403, "Forbidden"] : [400, "Bad Request"];

  return Response.json(
    { title, status, detail: problems[0]?.text, problems },
    { status, headers: { "content-type": "application/problem+json" } },
  );
}
