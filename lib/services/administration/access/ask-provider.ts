import type { OAuth2Tokens } from "better-auth/oauth2";
import { z } from "zod";

// What is asked of the provider once it has sent a person back.

export interface Provider {
  discoveryUrl: string;
  clientId: string;
  clientSecret?: string;
  /** The claim that holds a person's email address. */
  emailClaim: string;
  /** What the sign-in page calls it. */
  name: string;
}

const PATIENCE_MILLISECONDS = 10_000;

const discoverySchema = z.object({
  token_endpoint: z.string(),
  userinfo_endpoint: z.string().nullish(),
  token_endpoint_auth_methods_supported: z.array(z.string()).nullish(),
});

const claimsSchema = z.looseObject({ sub: z.union([z.string(), z.number()]).transform(String) });

async function fetchJson(url: string, headers?: HeadersInit): Promise<unknown> {
  const response = await fetch(url, {
    headers,
    signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
  });
  if (!response.ok) throw new Error(`The provider answered ${url} with ${response.status}.`);

  return response.json();
}

async function discover({ discoveryUrl }: Provider): Promise<z.output<typeof discoverySchema>> {
  return discoverySchema.parse(await fetchJson(discoveryUrl));
}

/** Trades a code for tokens, with the client's secret in the body or in a header. */
export async function tokensFor(
  provider: Provider,
  grant: { code: string; redirectURI: string; codeVerifier?: string },
): Promise<OAuth2Tokens> {
  const { validateAuthorizationCode } = await import("better-auth/oauth2");
  const { clientId, clientSecret } = provider;
  const { token_endpoint: tokenEndpoint, token_endpoint_auth_methods_supported: offered } =
    await discover(provider);

  const ask = (authentication: "basic" | "post"): Promise<OAuth2Tokens> =>
    validateAuthorizationCode({
      ...grant,
      options: { clientId, clientSecret },
      tokenEndpoint,
      authentication,
    });

  if (!clientSecret || offered?.includes("client_secret_basic") === false) return ask("post");
  if (offered?.includes("client_secret_post") === false) return ask("basic");

  // A provider may offer both methods and yet accept only one from this client, so both are tried.
  return ask("post").catch(() => ask("basic"));
}

/** Who has signed on. better-auth has checked the ID token, and checks that `sub` is the token's. */
export async function personFor(
  provider: Provider,
  { idToken, accessToken }: OAuth2Tokens,
): Promise<{ id: string; sub: string; email: string; emailVerified: boolean } | null> {
  const payload = idToken?.split(".")[1];
  let found: unknown = payload && JSON.parse(Buffer.from(payload, "base64url").toString());

  if (!claimsSchema.safeParse(found).data?.[provider.emailClaim]) {
    const { userinfo_endpoint: url } = await discover(provider);
    if (url) found = await fetchJson(url, { authorization: `Bearer ${accessToken}` });
  }

  const claims = claimsSchema.safeParse(found).data;
  if (!claims) return null;

  const email = lowerText(claims[provider.emailClaim]);

  // The mark is about the claim `email` alone. A company's directory may leave it out.
  const isUnverified =
    String(claims.email_verified) === "false" && lowerText(claims.email) === email;

  return { id: claims.sub, sub: claims.sub, email, emailVerified: !isUnverified };
}

function lowerText(claim: unknown): string {
  return typeof claim === "string" ? claim.toLowerCase() : "";
}
