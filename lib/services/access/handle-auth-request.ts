import { and, eq, ne } from "drizzle-orm";
import { writeTransaction, type Database } from "@/db/connection";
import { credentials, people, sessions } from "@/db/schema/access";
import { problemDocument, problemResponse } from "../api/problems";
import { readBody } from "../api/read-body";
import { recordAudit } from "../audit/record-audit";
import { now } from "../core/environment";
import { log } from "../core/log";
import { authOf, CLIENT_ADDRESS, type Auth } from "./auth";
import { actorOf, sessionOf, type Session } from "./identify";
import { PASSWORD_PROVIDER } from "./save-person";
import { PROVIDER, singleSignOnOf } from "./single-sign-on";

type Body = Record<string, unknown>;

interface Route {
  auth(db: Database): Promise<Auth | undefined>;
  /** What of the body is passed on. better-auth takes more options than anyone here should choose. */
  pass?(body: Body): Body;
  /** Runs if the answer opened a session. */
  opened?(db: Database, session: Session): void;
}

function signedIn(db: Database, { person }: Session): void {
  db.update(people).set({ lastSignIn: now() }).where(eq(people.id, person.id)).run();
  log("info", "signed-in", { actor: person.email });
}

function passwordChosen(db: Database, { person }: Session): void {
  db.update(people).set({ hasOneTimePassword: false }).where(eq(people.id, person.id)).run();
  recordAudit(
    { db, actor: actorOf(person) },
    { subject: `person:${person.email}`, summary: "Chose a new password" },
  );
}

/** Whoever else has seen the one-time password must not get in now that the person has. */
function signedOn(db: Database, { id, person }: Session): void {
  signedIn(db, { id, person });
  if (!person.hasOneTimePassword) return;

  db.delete(sessions)
    .where(and(eq(sessions.userId, person.id), ne(sessions.id, id)))
    .run();
  db.delete(credentials)
    .where(and(eq(credentials.userId, person.id), eq(credentials.providerId, PASSWORD_PROVIDER)))
    .run();
  db.update(people).set({ hasOneTimePassword: false }).where(eq(people.id, person.id)).run();
}

/** The only routes of better-auth that can be reached. */
const ROUTES: Record<string, Route> = {
  "POST /api/auth/sign-in/email": {
    auth: authOf,
    pass: ({ email, password }) => ({ email, password }),
    opened: signedIn,
  },
  "POST /api/auth/change-password": {
    auth: authOf,
    pass: ({ currentPassword, newPassword }) => ({
      currentPassword,
      newPassword,
      revokeOtherSessions: true,
    }),
    opened: passwordChosen,
  },
  "POST /api/auth/sign-out": { auth: authOf, pass: () => ({}) },
  "POST /api/auth/sign-in/social": {
    auth: singleSignOnOf,
    pass: ({ callbackURL }) => ({ provider: PROVIDER, callbackURL, errorCallbackURL: "/sign-in" }),
  },
  [`GET /api/auth/callback/${PROVIDER}`]: { auth: singleSignOnOf, opened: signedOn },
};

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

export async function handleAuthRequest(db: Database, request: Request): Promise<Response> {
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

  const response = await auth.handler(
    new Request(url, { method, headers, body: body && JSON.stringify(body) }),
  );
  if (!route.opened) return response;

  const session = await sessionOf(db, cookiesSetBy(response));

  // What was typed is not logged: people type their password in the wrong field.
  if (session) writeTransaction(db, () => route.opened?.(db, session));
  else
    log("warn", "sign-in-refused", {
      status: response.status,
      client: headers.get(CLIENT_ADDRESS) ?? undefined,
    });

  return response;
}
