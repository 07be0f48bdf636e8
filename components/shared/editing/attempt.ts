import type { Failure, Result } from "@/lib/services/core/result";
import { isOutdated, noticeBuild } from "../session/upgrade";

const UNREACHABLE = "The server did not answer. Nothing here is lost: try again in a moment.";

const SIGNED_OUT = "You are signed out. Nothing here is lost: sign in in a new tab, and try again.";

const UPGRADED =
  "Orderwright has been upgraded. Reload this tab, and try again. Your edits are kept.";

function noAnswer(text: string): Failure {
  return { ok: false, problems: [{ code: "NO_ANSWER", path: "", text }] };
}

/** A server action that throws gives no HTTP status, so the status route is asked why. */
async function whyNoAnswer(): Promise<string> {
  try {
    const response = await fetch("/api/ui/status");
    if (response.status === 401) return SIGNED_OUT;
    if (response.ok) noticeBuild(((await response.json()) as { build?: string }).build);

    return isOutdated() ? UPGRADED : UNREACHABLE;
  } catch {
    return UNREACHABLE;
  }
}

/** Calls a server action, and turns a lost connection into a failure like any other. */
export async function attempt<Value>(action: () => Promise<Result<Value>>): Promise<Result<Value>> {
  // After an upgrade nothing is sent, as the new server could misread an old form.
  if (isOutdated()) return noAnswer(UPGRADED);

  try {
    return await action();
  } catch {
    return noAnswer(await whyNoAnswer());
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
