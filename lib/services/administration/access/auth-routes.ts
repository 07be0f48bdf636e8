import { and, eq, ne } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { credentials, people, sessions } from "@/db/schema/access";
import { perDatabase } from "@/db/statements";
import { recordAudit } from "../../core/audit";
import { now } from "../../core/environment";
import { log } from "../../core/log";
import { authOf, type Auth } from "./auth";
import { Failures, type Limits } from "./failures";
import { actorOf, sessionOf, type Session } from "./identify";
import { PASSWORD_PROVIDER } from "./save-person";
import { addressLimits, ownBrowserLimits, signInLimits, tooManyFailures } from "./sign-in-limits";
import { PROVIDER, singleSignOnOf } from "./single-sign-on";

export type Body = Record<string, unknown>;

interface Route {
  auth(db: Database): Promise<Auth | undefined>;
  /** What of the body is passed on. better-auth takes more options than anyone here should choose. */
  pass?(body: Body): Body;
  /** For a route at which someone proves who they are. */
  proof?: Proof;
}

export interface Proof {
  /** Where its failures are counted. */
  failures(db: Database): Failures;
  limits(db: Database, headers: Headers, body?: Body): Promise<Limits>;
  hasFailed(answer: Answer): boolean;
  turnAway(seconds: number): Response;
  /** Runs if the answer opened a session. */
  opened(db: Database, session: Session): void;
}

export interface Answer {
  response: Response;
  session?: Session;
  /** better-auth's code for a refusal. */
  code?: string;
}

const BY_PASSWORD = {
  failures: perDatabase(() => new Failures()),
  hasFailed: ({ code }: Answer) =>
    code === "INVALID_EMAIL_OR_PASSWORD" || code === "INVALID_PASSWORD",
  turnAway: tooManyFailures,
};

// Counted apart, as these fail so quickly that they could push wrong passwords out of memory.
const BY_PROVIDER = {
  failures: perDatabase(() => new Failures()),
  hasFailed: ({ session }: Answer) => !session,
  turnAway: () =>
    new Response(null, { status: 302, headers: { location: "/sign-in?error=too_many_failures" } }),
};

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
export const ROUTES: Record<string, Route> = {
  "POST /api/auth/sign-in/email": {
    auth: authOf,
    pass: ({ email, password }) => ({ email, password }),
    proof: {
      ...BY_PASSWORD,
      limits: (db, headers, body) =>
        signInLimits(db, headers, typeof body?.email === "string" ? body.email : ""),
      opened: signedIn,
    },
  },
  "POST /api/auth/change-password": {
    auth: authOf,
    pass: ({ currentPassword, newPassword }) => ({
      currentPassword,
      newPassword,
      revokeOtherSessions: true,
    }),
    proof: {
      ...BY_PASSWORD,
      async limits(db, headers) {
        const session = await sessionOf(db, headers);
        return session ? ownBrowserLimits(db, session.person.email) : [];
      },
      opened: passwordChosen,
    },
  },
  "POST /api/auth/sign-out": { auth: authOf, pass: () => ({}) },
  "POST /api/auth/sign-in/social": {
    auth: singleSignOnOf,
    pass: ({ callbackURL }) => ({ provider: PROVIDER, callbackURL, errorCallbackURL: "/sign-in" }),
  },
  [`GET /api/auth/callback/${PROVIDER}`]: {
    auth: singleSignOnOf,
    proof: { ...BY_PROVIDER, limits: (_, headers) => addressLimits(headers), opened: signedOn },
  },
};
