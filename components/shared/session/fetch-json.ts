import { hrefOf, type Params } from "@/lib/href";
import type { Result } from "@/lib/services/core/result";
import { askToSignIn } from "./ask-to-sign-in";

/** Reads from one of the app's own routes. Unlike server actions, these can run side by side. */
export async function fetchJson<Body>(
  path: string,
  params?: Params,
  signal?: AbortSignal,
): Promise<Body> {
  const response = await fetch(hrefOf(path, params), { signal });
  if (response.status === 401) askToSignIn();
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return (await response.json()) as Body;
}

/** Sends to such a route. Its refusal of the request as a whole comes back as a failure too. */
export async function postJson<Value>(path: string, body: unknown): Promise<Result<Value>> {
  const response = await fetch(path, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  if (response.status === 401) throw new Error(`${path} needs a session.`);
  if (response.ok) return (await response.json()) as Result<Value>;

  const { detail } = (await response.json()) as { detail: string };
  return { ok: false, problems: [{ code: "NO_ANSWER", path: "", text: detail }] };
}
