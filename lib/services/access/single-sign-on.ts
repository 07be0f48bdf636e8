import { perDatabase } from "@/db/statements";
import { createAuth } from "./auth";

export const PROVIDER = "oidc";

interface Provider {
  issuer: string;
  clientId: string;
  clientSecret?: string;
  /** What the sign-in page calls it. */
  name: string;
}

/** The OpenID Connect provider that the environment names, if any. */
export function configuredProvider(): Provider | undefined {
  const {
    ORDERWRIGHT_OIDC_ISSUER: issuer,
    ORDERWRIGHT_OIDC_CLIENT_ID: clientId,
    ORDERWRIGHT_OIDC_CLIENT_SECRET: clientSecret,
    ORDERWRIGHT_OIDC_NAME: name,
  } = process.env;

  if (!issuer && !clientId) return undefined;

  if (!issuer || !clientId || !URL.canParse(issuer)) {
    throw new Error(
      "Single sign-on needs a URL in ORDERWRIGHT_OIDC_ISSUER, and ORDERWRIGHT_OIDC_CLIENT_ID.",
    );
  }

  return { issuer, clientId, clientSecret, name: name || "single sign-on" };
}

/** The provider only proves who someone is. An admin must have added them, and gives their role. */
export const singleSignOnOf = perDatabase(async (db) => {
  const provider = configuredProvider();
  if (!provider) return undefined;

  const { genericOAuth } = await import("better-auth/plugins/generic-oauth");
  const noTokens = async (): Promise<{ data: object }> => ({
    data: { accessToken: null, refreshToken: null, idToken: null },
  });

  const config = {
    providerId: PROVIDER,
    discoveryUrl: `${provider.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: provider.clientId,
    clientSecret: provider.clientSecret,
    scopes: ["openid", "email", "profile"],
    requireIdTokenVerification: true,
    disableSignUp: true,
    // A company's directory, such as Entra ID, may leave the claim out.
    mapProfileToUser: (claims: Record<string, unknown>) => ({
      emailVerified: String(claims.email_verified) !== "false",
    }),
  };

  return createAuth(db, {
    plugins: [genericOAuth({ config: [config] })],
    // Nothing is ever asked of the provider with them.
    databaseHooks: { account: { create: { before: noTokens }, update: { before: noTokens } } },
    account: { updateAccountOnSignIn: false },
  });
});
