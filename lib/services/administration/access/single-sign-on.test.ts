import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { Provider } from "@/e2e/support/provider";
import { handleAuthRequest } from "@/lib/server/handle-auth-request";
import { emptyCaller, valueOf } from "@/lib/testing/app";
import { identify } from "./identify";
import { addFirstAdmin } from "./save-person";

const HERE = "http://localhost";
const TOM = "tom@example.com";
const [BASIC, POST] = ["client_secret_basic", "client_secret_post"];

afterEach(() => void vi.unstubAllEnvs());

const cookiesOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");

/** Gives the provider, and the function that signs on and says as whom, or with which error. */
async function setUp(settings, claim = "") {
  const provider = Object.assign(new Provider(), { claims: { sub: "u-17", email: TOM } }, settings);
  await provider.start();
  onTestFinished(() => provider.stop());

  const env = {
    ...provider.env,
    ORDERWRIGHT_OIDC_EMAIL_CLAIM: claim,
    ORDERWRIGHT_LOG_LEVEL: "error",
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);

  const caller = await emptyCaller();
  valueOf(
    await addFirstAdmin(caller, {
      email: TOM,
      name: "Tom",
      newPassword: "a long walk by the quay",
    }),
  );
  const call = (url, init) => handleAuthRequest(caller.db, new Request(url, init));

  async function signOn() {
    const start = await call(`${HERE}/api/auth/sign-in/social`, {
      method: "POST",
      headers: { "content-type": "application/json", origin: HERE },
      body: JSON.stringify({ callbackURL: "/" }),
    });
    const back = await fetch((await start.json()).url, { redirect: "manual" });
    const end = await call(back.headers.get("location"), { headers: { cookie: cookiesOf(start) } });

    return (
      new URL(end.headers.get("location"), HERE).searchParams.get("error") ??
      (await identify(caller.db, new Headers({ cookie: cookiesOf(end) }))).id
    );
  }

  return { provider, signOn };
}

test.each([
  [BASIC, [BASIC], 1],
  [POST, [POST], 1],
  [POST, [BASIC, POST], 1],
  [POST, undefined, 1],
  [BASIC, [BASIC, POST], 2],
  [BASIC, undefined, 2],
])("a provider that takes %s and offers %j lets people in", async (takes, offers, requests) => {
  const { provider, signOn } = await setUp({ takes, offers });
  expect([await signOn(), provider.tokenRequests]).toEqual([TOM, requests]);
});

const NAMED = "preferred_username";

test.each([
  ["", { [NAMED]: TOM }, undefined, "email_not_found"],
  [NAMED, { [NAMED]: "Tom@Example.com" }, undefined, TOM],
  [NAMED, { [NAMED]: TOM, email: "home@example.com", email_verified: false }, undefined, TOM],
  [NAMED, { [NAMED]: TOM, email: TOM, email_verified: false }, undefined, "account_not_linked"],
  [NAMED, { [NAMED]: "other@example.com", email: TOM }, undefined, "signup_disabled"],
  [NAMED, { email: TOM }, undefined, "email_not_found"],
  [NAMED, { [NAMED]: TOM, aud: "another-app" }, undefined, "unable_to_get_user_info"],
  [NAMED, {}, { sub: "u-17", [NAMED]: TOM }, TOM],
  ["", {}, { sub: "u-17", email: TOM }, TOM],
  ["", {}, { sub: "u-18", email: TOM }, "unable_to_get_user_info"],
])(
  "with the claim %j, the token %j and the user info %j give %s",
  async (claim, claims, userInfo, result) => {
    const { signOn } = await setUp({ claims: { sub: "u-17", ...claims }, userInfo }, claim);
    expect(await signOn()).toBe(result);
  },
);

test("only failures to sign on are counted against an address", async () => {
  const { provider, signOn } = await setUp({});
  for (let count = 0; count < 35; count++) expect(await signOn()).toBe(TOM);

  provider.claims = { sub: "u-18", email: "other@example.com" };
  for (let count = 0; count < 30; count++) expect(await signOn()).toBe("signup_disabled");

  expect(await signOn()).toBe("too_many_failures");
});
