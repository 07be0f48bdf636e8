import { askToSignIn } from "../access/ask-to-sign-in";
import { hrefOf, type Params } from "./links";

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
