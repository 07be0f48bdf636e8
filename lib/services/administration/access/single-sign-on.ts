import type { GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import { perDatabase } from "@/db/statements";
import { personFor, tokensFor, type Provider } from "./ask-provider";
import { createAuth } from "./auth";

export const PROVIDER = "oidc";

/** The OpenID Connect provider that the environment names, if any. */
export function configuredProvider(): Provider | undefined {
  const {
    ORDERWRIGHT_OIDC_ISSUER: issuer,
    ORDERWRIGHT_OIDC_CLIENT_ID: clientId,
    ORDERWRIGHT_OIDC_CLIENT_SECRET: clientSecret,
    ORDERWRIGHT_OIDC_EMAIL_CLAIM: emailClaim,
    ORDERWRIGHT_OIDC_NAME: name,
  } = process.env;

  if (!issuer && !clientId) return undefined;

  if (!issuer || !clientId || !URL.canParse(issuer)) {
    throw new Error(
      "Single sign-on needs a URL in ORDERWRIGHT_OIDC_ISSUER, and ORDERWRIGHT_OIDC_CLIENT_ID.",
    );
  }

  return {
    discoveryUrl: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    emailClaim: emailClaim || "email",
    name: name || "single sign-on",
  };
}

/** The provider only proves who someone is. An admin must have added them, and gives their role. */
export const singleSignOnOf = perDatabase(async (db) => {
  const provider = configuredProvider();
  if (!provider) return undefined;

  const { genericOAuth } = await import("better-auth/plugins/generic-oauth");
  const noTokens = async (): Promise<{ data: object }> => ({
    data: { accessToken: null, refreshToken: null, idToken: null },
  });

  const config: GenericOAuthConfig = {
    providerId: PROVIDER,
    discoveryUrl: provider.discoveryUrl,
    clientId: provider.clientId,
    clientSecret: provider.clientSecret,
    scopes: ["openid", "email", "profile"],
    requireIdTokenVerification: true,
    disableSignUp: true,
    getToken: (grant) => tokensFor(provider, grant),
    getUserInfo: (tokens) => personFor(provider, tokens),
  };

  return createAuth(db, {
    plugins: [genericOAuth({ config: [config] })],
    // Nothing is ever asked of the provider with them.
    databaseHooks: { account: { create: { before: noTokens }, update: { before: noTokens } } },
    // Anyone may start to sign on, so that must store nothing.
    account: { updateAccountOnSignIn: false, storeStateStrategy: "cookie" },
  });
});
