import type { IncomingMessage, ServerResponse } from "node:http";
import { CLIENT_ADDRESS } from "@/lib/services/administration/access/auth";
import { hasAccounts, identify, keyIn } from "@/lib/services/administration/access/identify";
import { isStranger, type Actor } from "@/lib/services/core/actor";
import { log } from "@/lib/services/core/log";
import { SIGN_IN_NEEDED } from "@/lib/services/core/service";
import { API_ROOT } from "./api/openapi";
import { problemDocument } from "./api/problems";
import type { FrontDesk } from "./front-desk";
import { clientAddress, isCrossSite, isFromThisMachine } from "./request-origin";
import { setSecurityHeaders } from "./security-headers";
import { threadDatabase } from "./threads/thread-caller";
import type { Handler } from "./threads/web-app";

// Every request passes here before the web app sees it, so a new page or route is closed unless
// it is listed below. The services then check what the person or key may do.

const OPEN_TO_READ = /^\/(sign-in|icon\.svg|favicon\.ico|_next\/static\/[\w./~@-]+)$/;
const FILE = /^\/(?!api\/).*\.\w+$/;
const SIGN_IN_ROUTES = /^\/api\/auth\/[\w/-]+$/;

const isRead = ({ method }: IncomingMessage): boolean => method === "GET" || method === "HEAD";

function isOpen(request: IncomingMessage, path: string): boolean {
  if (path.includes("..") || request.headers["next-action"]) return false;
  return SIGN_IN_ROUTES.test(path) || (isRead(request) && OPEN_TO_READ.test(path));
}

export function refuse(
  response: ServerResponse,
  status: 401 | 403 | 405 | 500,
  detail: string,
): void {
  const code = status === 401 ? "UNAUTHENTICATED" : "FORBIDDEN";
  const problem = problemDocument(
    status,
    detail,
    status > 403 ? [] : [{ code, path: "", text: detail }],
  );
  const isProgram = response.req.url?.startsWith("/api/");

  response.writeHead(status, {
    "content-type": isProgram ? "application/problem+json" : "text/plain",
    "cache-control": "no-store",
    ...(status === 401 && { "www-authenticate": "Bearer" }),
    ...(status === 405 && { allow: "GET, HEAD" }),
  });
  response.end(isProgram ? JSON.stringify(problem) : detail);
}

function turnStrangerAway(request: IncomingMessage, response: ServerResponse): void {
  const { url = "/", headers } = request;
  if (keyIn(headers.authorization))
    return refuse(response, 401, "This API key is unknown, or has been revoked.");

  // Next's own fetches must fail, so that it loads the page afresh and is then sent on.
  if (!isRead(request) || headers.rsc || url.startsWith("/api/"))
    return refuse(response, 401, SIGN_IN_NEEDED);

  const query = url === "/" ? "" : `?${new URLSearchParams({ next: url })}`;
  response.writeHead(307, { location: `/sign-in${query}`, "cache-control": "no-store" }).end();
}

function logAnswer(response: ServerResponse, path: string, actor: () => Actor | undefined): void {
  const { method, headers } = response.req;
  const started = performance.now();

  // Never the query, which may hold a sign-on code or what someone searched for.
  response.once("finish", () =>
    log(response.statusCode >= 500 || response.statusCode === 403 ? "warn" : "debug", "request", {
      method,
      path: path.slice(0, 200),
      status: response.statusCode,
      milliseconds: Math.round(performance.now() - started),
      actor: actor()?.id,
      client: String(headers[CLIENT_ADDRESS]),
    }),
  );
}

export function gateBefore(webApp: Handler, desk: FrontDesk): Handler {
  return async (request, response) => {
    const db = threadDatabase();
    const { headers, url = "" } = request;
    const [path = ""] = url.split("?", 1);
    const known: { actor?: Actor } = {};

    headers[CLIENT_ADDRESS] = clientAddress(request);
    setSecurityHeaders(request, response);
    logAnswer(response, path, () => known.actor);

    if (!isFromThisMachine(request) && !hasAccounts(db))
      return refuse(
        response,
        403,
        "Until it has an account, Orderwright serves only this machine, as localhost or 127.0.0.1.",
      );
    if (!isRead(request) && isCrossSite(request))
      return refuse(
        response,
        403,
        "A page on another site may not write here. Behind a proxy, give the address with --public-url.",
      );

    // Next compares the two as well, and a proxy may have changed the host.
    if (!isRead(request) && headers.origin)
      headers["x-forwarded-host"] = new URL(headers.origin).host;

    if (path === "/api/health" && isRead(request)) return desk.answerHealth(response);
    if (isOpen(request, path)) return webApp(request, response);

    const { cookie = "", authorization = "" } = headers;
    const actor = (known.actor = await identify(db, new Headers({ cookie, authorization })));

    if (isStranger(actor)) return turnStrangerAway(request, response);
    if (`${path}/`.startsWith(`${API_ROOT}/`))
      return desk.answerApi(actor, path, request, response);
    if (path === "/api/metrics" && isRead(request)) return desk.answerMetrics(response);
    if (actor.scopes)
      return refuse(response, 403, `An API key is for the routes under ${API_ROOT}.`);

    // Next would answer 500, and log an error.
    if (!isRead(request) && FILE.test(path))
      return refuse(response, 405, "A file can only be read.");

    return webApp(request, response);
  };
}
