import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

const newKeys = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** An OpenID Connect provider on loopback, which at once signs in whoever `claims` says. */
export class Provider {
  url = "";
  claims = {};
  /** Signs with a key that it has not published. */
  isForging = false;
  /** How it takes the client's secret, and the ways that it says it does. */
  takes = "client_secret_post";
  offers: string[] | undefined;
  /** Given, it has a UserInfo endpoint that answers with this. */
  userInfo: object | undefined;
  tokenRequests = 0;

  private keys = newKeys();
  private grants = new Map();
  private server = createServer((request, response) => this.answer(request, response));

  get env() {
    return {
      ORDERWRIGHT_OIDC_ISSUER: this.url,
      ORDERWRIGHT_OIDC_CLIENT_ID: "orderwright",
      ORDERWRIGHT_OIDC_CLIENT_SECRET: "the-client-secret",
      ORDERWRIGHT_OIDC_NAME: "Company ID",
    };
  }

  async start() {
    await once(this.server.listen(this.url ? new URL(this.url).port : 0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.server.address().port}`;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  private idToken(nonce) {
    const iat = Math.floor(Date.now() / 1000);
    const claims = {
      iss: this.url,
      aud: "orderwright",
      iat,
      exp: iat + 300,
      nonce,
      ...this.claims,
    };
    const body = `${encode({ alg: "RS256", kid: "one" })}.${encode(claims)}`;
    const { privateKey } = this.isForging ? newKeys() : this.keys;

    return `${body}.${sign("sha256", Buffer.from(body), privateKey).toString("base64url")}`;
  }

  private isClient({ headers }, form) {
    return this.takes === "client_secret_post"
      ? form.get("client_secret") === "the-client-secret" && !headers.authorization
      : headers.authorization === `Basic ${btoa("orderwright:the-client-secret")}` &&
          !form.has("client_secret");
  }

  private async answer(request, response) {
    const { pathname, searchParams: query } = new URL(request.url, this.url);
    const json = (body, status = 200) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));

    if (pathname === "/keys")
      return json({ keys: [{ ...this.keys.publicKey.export({ format: "jwk" }), kid: "one" }] });

    if (pathname === "/authorize") {
      const code = randomUUID();
      this.grants.set(code, query);

      const back = `${query.get("redirect_uri")}?${new URLSearchParams({ code, state: query.get("state") })}`;
      return response.writeHead(302, { location: back }).end();
    }

    if (pathname === "/token") {
      const form = new URLSearchParams(await text(request));
      const grant = this.grants.get(form.get("code"));
      const challenge = createHash("sha256")
        .update(form.get("code_verifier") ?? "")
        .digest("base64url");

      this.tokenRequests++;

      if (!this.isClient(request, form)) return json({ error: "invalid_client" }, 401);
      if (grant?.get("code_challenge") !== challenge) return json({ error: "invalid_grant" }, 400);

      return json({
        access_token: "the-access-token",
        token_type: "Bearer",
        id_token: this.idToken(grant.get("nonce")),
      });
    }

    if (pathname === "/userinfo")
      return request.headers.authorization === "Bearer the-access-token"
        ? json(this.userInfo)
        : json({}, 401);

    json({
      issuer: this.url,
      authorization_endpoint: `${this.url}/authorize`,
      token_endpoint: `${this.url}/token`,
      token_endpoint_auth_methods_supported: this.offers,
      userinfo_endpoint: this.userInfo && `${this.url}/userinfo`,
      jwks_uri: `${this.url}/keys`,
      id_token_signing_alg_values_supported: ["RS256"],
    });
  }
}
