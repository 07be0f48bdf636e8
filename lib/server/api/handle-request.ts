import { own } from "@/lib/engine/model/data";
import { quote } from "@/lib/engine/model/values";
import { isStranger } from "@/lib/services/core/actor";
import { refuse } from "@/lib/services/core/result";
import { SIGN_IN_NEEDED, type Caller } from "@/lib/services/core/service";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { API_ROOT, openApiDocument } from "./openapi";
import { errorResponse, problemDocument, problemResponse } from "./problems";
import { hasType, readJson, type Incoming } from "./read-body";

const ROUTES = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${API_ROOT}${endpoint.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

const refusal = (status: number, detail: string, headers?: Record<string, string>): Response =>
  problemResponse(problemDocument(status, detail), headers);

/** A misspelled `release` must not quietly run the live one. */
function queryOf({ parameters = {} }: Endpoint, { searchParams }: URL): Record<string, string> {
  for (const name of searchParams.keys()) {
    if (own(parameters, name)?.in !== "query")
      refuse("INVALID_VALUE", name, `There is no query parameter ${quote(name)} here.`);
  }

  return Object.fromEntries(searchParams);
}

async function route(caller: Caller, request: Incoming): Promise<Response> {
  if (isStranger(caller.actor)) refuse("UNAUTHENTICATED", "", SIGN_IN_NEEDED);

  const url = new URL(request.url);
  const method = request.method === "HEAD" ? "GET" : request.method;

  if (url.pathname === `${API_ROOT}/openapi.json`) {
    return method === "GET"
      ? Response.json(openApiDocument())
      : refusal(405, "Use GET here.", { allow: "GET" });
  }

  const matches = ROUTES.filter(({ pattern }) => pattern.test(url.pathname));
  if (matches.length === 0)
    return refusal(404, `There is no such route. They are listed in ${API_ROOT}/openapi.json.`);

  const { endpoint, pattern } = matches.find((each) => each.endpoint.method === method) ?? {};
  if (!endpoint || !pattern) {
    const allowed = [...new Set(matches.map((each) => each.endpoint.method))];
    return refusal(405, `Use ${allowed.join(" or ")} here.`, { allow: allowed.join(", ") });
  }

  if (endpoint.request && !hasType(request, "application/json"))
    return refusal(415, "Send JSON, with the header Content-Type: application/json.");

  const params = { ...queryOf(endpoint, url), ...pattern.exec(url.pathname)?.groups };
  return endpoint.answer(caller, {
    params,
    headers: request.headers,
    body: endpoint.request && (await readJson(request)),
  });
}

/** Answers any request under /api/v1. Whatever goes wrong, the answer is a problem document. */
export async function handleRequest(caller: Caller, request: Incoming): Promise<Response> {
  try {
    return await route(caller, request);
  } catch (error) {
    return errorResponse(error);
  }
}
