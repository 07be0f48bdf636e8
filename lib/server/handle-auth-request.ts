import type { Database } from "@/db/connection";
import { whenUnlocked } from "@/db/locks";
import { writeTransaction } from "@/db/transactions";
import { CLIENT_ADDRESS } from "@/lib/services/administration/access/auth";
import {
  ROUTES,
  type Answer,
  type Body,
  type Proof,
} from "@/lib/services/administration/access/auth-routes";
import type { Limits } from "@/lib/services/administration/access/failures";
import { sessionOf } from "@/lib/services/administration/access/identify";
import { knownBrowserCookie } from "@/lib/services/administration/access/sign-in-limits";
import { log } from "@/lib/services/core/log";
import { errorResponse, problemDocument, problemResponse } from "./api/problems";
import { readBody } from "./api/read-body";

async function bodyOf(request: Request): Promise<Body> {
  const bytes = await readBody(request, 0.01);

  try {
    return { ...(JSON.parse(new TextDecoder().decode(bytes)) as Body) };
  } catch {
    return {};
  }
}

function cookiesSetBy(response: Response): Headers {
  const pairs = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  return new Headers({ cookie: pairs.join("; ") });
}

async function answerOf(db: Database, response: Response): Promise<Answer> {
  if (response.status < 400)
    return { response, session: await sessionOf(db, cookiesSetBy(response)) };

  const { code } = (await response
    .clone()
    .json()
    .catch(() => ({}))) as { code?: string };
  return { response, code };
}

async function prove(
  db: Database,
  proof: Proof,
  limits: Limits,
  ask: () => Promise<Response>,
): Promise<Answer> {
  const attempt = await proof
    .failures(db)
    .attempt(limits, async () => answerOf(db, await ask()), proof.hasFailed);
  if ("seconds" in attempt) return { response: proof.turnAway(attempt.seconds) };

  const { response, session } = attempt.outcome;

  if (session) {
    writeTransaction(db, () => proof.opened(db, session));
    response.headers.append("set-cookie", knownBrowserCookie(db, session.person.email));
  }
  return attempt.outcome;
}

async function answer(db: Database, request: Request): Promise<Response> {
  const { method, url, headers } = request;

  const route = ROUTES[`${method} ${new URL(url).pathname}`];
  const auth = await route?.auth(db);
  if (!route || !auth) return problemResponse(problemDocument(404, "There is no such route."));

  const body = route.pass?.(await bodyOf(request));

  if (body?.newPassword !== undefined && body.newPassword === body.currentPassword)
    return Response.json(
      { code: "SAME_PASSWORD", message: "The new password is the old one." },
      { status: 400 },
    );

  await whenUnlocked(db);

  const ask = (): Promise<Response> =>
    auth.handler(new Request(url, { method, headers, body: body && JSON.stringify(body) }));
  if (!route.proof) return ask();

  const limits = await route.proof.limits(db, headers, body);
  const { response, session } = await prove(db, route.proof, limits, ask);

  // What was typed is not logged: people type their password in the wrong field.
  if (!session)
    log("warn", "sign-in-refused", {
      status: response.status,
      client: headers.get(CLIENT_ADDRESS) ?? undefined,
    });

  return response;
}

export function handleAuthRequest(db: Database, request: Request): Promise<Response> {
  return answer(db, request).catch(errorResponse);
}
