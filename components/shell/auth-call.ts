import type { Result } from "@/lib/services/core/result";
import { attempt } from "../shared/editing/attempt";

const REFUSALS: Record<string, [path: string, text: string]> = {
  INVALID_EMAIL: ["email", "Give your email address."],
  INVALID_EMAIL_OR_PASSWORD: ["", "This email address and password do not match."],
  INVALID_PASSWORD: ["currentPassword", "This is not your password."],
  PASSWORD_TOO_SHORT: ["newPassword", "Choose a password of 12 characters or more."],
  PASSWORD_TOO_LONG: ["", "A password has at most 128 characters."],
  SAME_PASSWORD: ["newPassword", "Choose a password other than the old one."],
  PROVIDER_NOT_FOUND: ["", "The sign-on provider cannot be reached. Try again, or use a password."],
  401: ["", "Your session has ended. Load the page again, and sign in."],
};

const UNKNOWN = ["", "That did not work. The server’s log has the cause."] as const;

/** Calls one of the routes for signing in, and words its refusal as a service would. */
export function authCall<Answer>(route: string, body: object = {}): Promise<Result<Answer>> {
  return attempt(async () => {
    const response = await fetch(`/api/auth/${route}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

    const answer = (await response.json().catch(() => ({}))) as Answer & {
      code?: string;
      message?: string;
    };
    if (response.ok) return { ok: true, value: answer };

    // Only the server knows how long the wait is.
    const wait = answer.code === "TOO_MANY_FAILURES" && answer.message;
    const [path, text] = wait
      ? ["", wait]
      : (REFUSALS[answer.code ?? ""] ?? REFUSALS[response.status] ?? UNKNOWN);

    return { ok: false, problems: [{ code: "UNAUTHENTICATED", path, text }] };
  });
}

export function signIn(
  email: string,
  password: string,
): Promise<Result<{ user: { hasOneTimePassword: boolean } }>> {
  return authCall("sign-in/email", { email: email.trim(), password });
}
