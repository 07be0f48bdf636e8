import type { Result } from "@/lib/services/core/result";

const UNREACHABLE = "The server did not answer. Nothing here is lost: try again in a moment.";

const SIGNED_OUT = "You are signed out. Nothing here is lost: sign in in a new tab, and try again.";

/** A failed action does not tell its status. */
async function isSignedOut(): Promise<boolean> {
  const response = await fetch("/api/ui/status").catch(() => undefined);
  return response?.status === 401;
}

/** Calls a server action, and turns a lost connection into a failure like any other. */
export async function attempt<Value>(action: () => Promise<Result<Value>>): Promise<Result<Value>> {
  try {
    return await action();
  } catch {
    const text = (await isSignedOut()) ? SIGNED_OUT : UNREACHABLE;
    return { ok: false, problems: [{ code: "NO_ANSWER", path: "", text }] };
  }
}

const MOST_TEXTS = 4;

export function problemText({ problems }: { problems: { text: string }[] }): string {
  const texts = [...new Set(problems.map(({ text }) => text))];
  const more = texts.length - MOST_TEXTS;

  return (more > 1 ? [...texts.slice(0, MOST_TEXTS), `And ${more} more.`] : texts).join(" ");
}

/** For a query: the value, or an error whose message says why there is none. */
export async function valueOf<Value>(action: () => Promise<Result<Value>>): Promise<Value> {
  const result = await attempt(action);
  if (!result.ok) throw new Error(problemText(result));
  return result.value;
}
