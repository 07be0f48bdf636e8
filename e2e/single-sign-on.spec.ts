import { readFileSync } from "node:fs";
import { button, ready, visit } from "./support/analyst";
import { Provider } from "./support/provider";
import { authCall, emailOf, invite, sessionOf } from "./support/team";
import { test as base, expect } from "./support/test";

const test = base.extend<{ provider: Provider; oneTime: string }>({
  oneTime: ({ server }, use) => use(invite(server, "tom", "analyst")),

  provider: async ({ server, oneTime }, use) => {
    const provider = new Provider();
    expect(oneTime).not.toBe("");

    await provider.start();
    await server.restart(["--public-url", server.url, "--log-level", "debug"], provider.env);
    await use(provider);
    provider.stop();
  },
});

test.use({ refusals: [[401, 404], { scope: "test" }] });

const TOM = { sub: "u-17", email: "Tom@example.com", email_verified: true, name: "T. Ashby" };

async function signOn(page, path = "/") {
  await visit(page, path);
  await button(page, "Continue with Company ID").click();
}

test("a person whom an admin added signs on, lands where they were going, and keeps their role", async ({
  page,
  server,
  provider,
  oneTime,
}) => {
  const snooper = await sessionOf(server, "tom", oneTime);

  provider.claims = { ...TOM, role: "admin" };
  await signOn(page, "/rules?entity=HEADER");
  await expect(page.getByRole("button", { name: "tom Analyst" })).toBeVisible();
  await expect(page).toHaveURL(/\/rules\?entity=HEADER/);

  // The one-time password is spent, and so is a session that was opened with it.
  expect((await fetch(`${server.url}/api/ui/status`, { headers: snooper })).status).toBe(401);
  expect(
    (await authCall(server, "sign-in/email", { email: emailOf("tom"), password: oneTime })).status,
  ).toBe(401);

  await page.context().clearCookies();
  await signOn(page);
  await expect(page.getByRole("button", { name: "tom Analyst" })).toBeVisible();

  await server.stop();
  expect(server.log).not.toMatch(/the-client-secret|the-access-token|code=/);
  expect(readFileSync(server.database).includes("the-access-token")).toBe(false);
});

test("nobody else gets in", { tag: "@sweep" }, async ({ page, server, provider }) => {
  for (const [claims, isForging, text] of [
    [{ ...TOM, sub: "u-18", email: "other@example.com" }, false, "You have no account here."],
    [{ ...TOM, email_verified: false }, false, "has not verified your email address"],
    [{ sub: "u-17", preferred_username: TOM.email }, false, "did not give your email address"],
    [{ ...TOM, aud: "another-app" }, false, "did not work"],
    [{ ...TOM, exp: 1 }, false, "did not work"],
    [TOM, true, "did not work"],
  ]) {
    Object.assign(provider, { claims, isForging });

    await signOn(page);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(text);
    expect((await page.request.get("/api/ui/status")).status()).toBe(401);
  }

  expect(server.run("user", "list").stdout).toBe("tom@example.com\tanalyst\ttom\n");
});

test(
  "while the provider is down passwords work, and single sign-on comes back with it",
  { tag: "@sweep" },
  async ({ page, server, provider, oneTime }) => {
    provider.stop();
    await signOn(page);
    await expect(page.getByText("cannot be reached")).toBeVisible();
    await sessionOf(server, "tom", oneTime);

    await provider.start();
    provider.claims = TOM;

    const signedOn = page.getByRole("button", { name: "tom Analyst" });

    // Each try waits for its outcome, as a slow success would leave no button to try again with.
    await expect(async () => {
      await signOn(page);
      await expect(signedOn.or(page.getByText("cannot be reached"))).toBeVisible();
      expect(await signedOn.isVisible()).toBe(true);
    }).toPass({ timeout: 60_000 });
    await ready(page);
  },
);
