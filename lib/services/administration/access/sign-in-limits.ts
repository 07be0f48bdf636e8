import { createHmac } from "node:crypto";
import path from "node:path";
import type { Database } from "@/db/connection";
import { perDatabase } from "@/db/statements";
import { countWording } from "@/lib/engine/model/wording";
import { publicUrl } from "../../core/environment";
import { IP_ADDRESS } from "./auth";
import { authSecret } from "./auth-secret";
import type { Limits } from "./failures";

/** Failures a minute. One address can close neither an account nor, over one account, its office. */
const MOST = { accountFromAddress: 10, account: 20, address: 30, knownBrowser: 10 };

const COOKIE = "orderwright.known_browser";
const COOKIE_SECONDS = 365 * 86_400;

const secretOf = perDatabase((db) => authSecret(path.dirname(db.$client.name)));

/** Stands for an account, whether or not there is one. Only the server can work it out. */
function markOf(db: Database, email: string): string {
  return createHmac("sha256", secretOf(db))
    .update(`${COOKIE} ${email.toLowerCase()}`)
    .digest("base64url");
}

/** The cookie of a browser that has signed in. It opens nothing. */
export function knownBrowserCookie(db: Database, email: string): string {
  const secure = publicUrl()?.protocol === "https:" ? "; Secure" : "";
  return `${COOKIE}=${markOf(db, email)}; Max-Age=${COOKIE_SECONDS}; Path=/api/auth; HttpOnly${secure}; SameSite=Strict`;
}

/** An IPv6 network counts as one address, as anyone on it can take another. */
async function addressOf(headers: Headers): Promise<string> {
  const { getIP } = await import("better-auth/api");
  return getIP(headers, { advanced: { ipAddress: IP_ADDRESS } }) ?? "unknown";
}

export async function addressLimits(headers: Headers): Promise<Limits> {
  return [[await addressOf(headers), MOST.address]];
}

/** A person's own browsers are counted apart, so that no stranger can keep them out. */
export function ownBrowserLimits(db: Database, email: string): Limits {
  return [[`own ${markOf(db, email)}`, MOST.knownBrowser]];
}

export async function signInLimits(db: Database, headers: Headers, email: string): Promise<Limits> {
  const account = markOf(db, email);
  const cookies = headers.get("cookie")?.split(/; */);
  if (cookies?.includes(`${COOKIE}=${account}`)) return ownBrowserLimits(db, email);

  const address = await addressOf(headers);
  return [
    [`${account} ${address}`, MOST.accountFromAddress],
    [account, MOST.account],
    [address, MOST.address],
  ];
}

export function tooManyFailures(seconds: number): Response {
  const message = `There have been too many failed attempts. Try again in ${countWording(seconds, "second")}.`;
  const wait = String(seconds);

  // Programs that were written against better-auth's own refusal read the second header.
  return Response.json(
    { code: "TOO_MANY_FAILURES", message },
    { status: 429, headers: { "retry-after": wait, "x-retry-after": wait } },
  );
}
