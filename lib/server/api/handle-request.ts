import { own } from "@/lib/engine/model/data";
import { quote } from "@/lib/engine/model/values";
import { isStranger } from "@/lib/services/core/actor";
import { refuse } from "@/lib/services/core/result";
import { SIGN_IN_NEEDED, type Caller } from "@/lib/services/core/service";
import type { ApiRequest, Endpoint, Lane, Thread } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { API_LIMITS } from "./limits";
import { API_ROOT, openApiDocument } from "./openapi";
import { problemDocument, problemOfError, problemReply } from "./problems";
import { isType, jsonOf, unpack } from "./read-body";
import { jsonReply, type Reply } from "./reply";

/** A request under /api/v1, as plain data. */
export interface ApiCall {
  method: string;
  /** The path and the query. */
  url: string;
  headers: ApiRequest["headers"];
  /** As it was sent. Absent if that was too long. */
  body?: Uint8Array;
}

/** What `Thread.needs` throws. */
export class WrongLane {
  constructor(readonly lane: Lane) {}
}

const ROUTES = ENDPOINTS.map((endpoint) => ({
  endpoint,
  pattern: new RegExp(`^${API_ROOT}${endpoint.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

const refusal = (status: number, detail: string, headers?: Reply["headers"]): Reply =>
  problemReply(problemDocument(status, detail), headers);

const methodOf = (method: string): string => (method === "HEAD" ? "GET" : method);

export function findRoute(method: string, path: string): (typeof ROUTES)[number] | undefined {
  return ROUTES.find(
    ({ endpoint, pattern }) => endpoint.method === methodOf(method) && pattern.test(path),
  );
}

function answerUnrouted(method: string, path: string, thread: Thread): Reply {
  if (path === `${API_ROOT}/openapi.json`) {
    if (methodOf(method) !== "GET") return refusal(405, "Use GET here.", { allow: "GET" });

    thread.needs("large");
    return jsonReply(openApiDocument());
  }

  const matches = ROUTES.filter(({ pattern }) => pattern.test(path));
  const allowed = [...new Set(matches.map(({ endpoint }) => endpoint.method))];

  return allowed.length > 0
    ? refusal(405, `Use ${allowed.join(" or ")} here.`, { allow: allowed.join(", ") })
    : refusal(404, `There is no such route. They are listed in ${API_ROOT}/openapi.json.`);
}

/** A misspelled `release` must not quietly run the live one. */
function queryOf({ parameters = {} }: Endpoint, { searchParams }: URL): Record<string, string> {
  for (const name of searchParams.keys()) {
    if (own(parameters, name)?.in !== "query")
      refuse("INVALID_VALUE", name, `There is no query parameter ${quote(name)} here.`);
  }

  return Object.fromEntries(searchParams);
}

function route(caller: Caller, call: ApiCall, thread: Thread): Reply {
  if (isStranger(caller.actor)) refuse("UNAUTHENTICATED", "", SIGN_IN_NEEDED);

  const { method, headers } = call;
  const url = new URL(`http://localhost${call.url}`);

  const { endpoint, pattern } = findRoute(method, url.pathname) ?? {};
  if (!endpoint || !pattern) return answerUnrouted(method, url.pathname, thread);

  if (endpoint.request && !isType(headers["content-type"], "application/json"))
    return refusal(415, "Send JSON, with the header Content-Type: application/json.");
  if (endpoint.lane) thread.needs(endpoint.lane);

  const params = { ...queryOf(endpoint, url), ...pattern.exec(url.pathname)?.groups };
  const body =
    endpoint.request &&
    jsonOf(unpack(call.body, headers["content-encoding"], API_LIMITS.megabytes));

  return endpoint.answer(caller, { params, headers, body, thread });
}

/** Whatever goes wrong, the answer is a problem document. Only `WrongLane` is thrown. */
export function handleRequest(caller: Caller, call: ApiCall, thread: Thread): Reply {
  try {
    return route(caller, call, thread);
  } catch (error) {
    if (error instanceof WrongLane) throw error;
    return problemReply(problemOfError(error));
  }
}
