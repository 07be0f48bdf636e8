import path from "node:path";
import type { BetterAuthOptions } from "better-auth";
import type { Database } from "@/db/connection";
import { credentials, people, sessions, verifications } from "@/db/schema/access";
import { perDatabase } from "@/db/statements";
import { publicUrl } from "../../core/environment";
import { log } from "../../core/log";
import { authSecret } from "./auth-secret";
import { PASSWORD_LENGTH } from "./passwords";

/** The server sets this header on every request, whatever was sent in it. */
export const CLIENT_ADDRESS = "x-orderwright-client";
export const IP_ADDRESS = { ipAddressHeaders: [CLIENT_ADDRESS] };

const SESSION_DAYS = 7;

/** As much of better-auth as is used. */
export interface Auth {
  handler(request: Request): Promise<Response>;
  api: {
    getSession(request: {
      headers: Headers;
    }): Promise<{ session: { id: string; userId: string } } | null>;
  };
}

export async function createAuth(db: Database, more: BetterAuthOptions = {}): Promise<Auth> {
  // Loaded late: a server without accounts has no use for it.
  const { betterAuth } = await import("better-auth/minimal");
  const { drizzleAdapter } = await import("better-auth/adapters/drizzle");

  const schema = {
    user: people,
    session: sessions,
    account: credentials,
    verification: verifications,
  };

  return betterAuth({
    database: drizzleAdapter(db, { provider: "sqlite", schema }),
    secret: authSecret(path.dirname(db.$client.name)),
    baseURL: publicUrl()?.origin ?? "http://localhost",

    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    user: {
      additionalFields: {
        role: { type: "string", input: false },
        hasOneTimePassword: { type: "boolean", input: false },
      },
    },

    // A session of fixed length is checked without a write.
    session: { expiresIn: SESSION_DAYS * 86_400, disableSessionRefresh: true },
    // Its limit counts successes too. Failures are counted before a request gets here.
    rateLimit: { enabled: false },

    // The server has already refused any write from another site.
    trustedOrigins: (request) => [request?.headers.get("origin")],
    advanced: {
      cookiePrefix: "orderwright",
      useSecureCookies: publicUrl()?.protocol === "https:",
      ipAddress: IP_ADDRESS,
    },

    telemetry: { enabled: false },
    // Its further arguments may hold what was typed.
    logger: { level: "error", log: (_, message) => log("warn", "sign-in", { message }) },
    onAPIError: { errorURL: "/sign-in" },
    ...more,
  });
}

/** For passwords and sessions. Single sign-on has its own, so that a provider's outage stops nothing else. */
export const authOf = perDatabase((db) => createAuth(db));
