import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { visit } from "./support/analyst";
import { actionNamed, callAction } from "./support/built-app";
import { authCall, emailOf, invite, keyWith, member, PASSWORD, signIn } from "./support/team";
import { expect, test } from "./support/test";

/** Unlike fetch, it sends the Host that it is given. */
async function send(server, path, headers, body?) {
  const outgoing = request(server.url + path, {
    method: body ? "POST" : "GET",
    headers: { "content-type": "application/json", ...headers },
  });
  const [response] = await once(outgoing.end(body && JSON.stringify(body)), "response");

  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

const ORDER = { entity: "HEADER", values: { CUSTOMER: "HARBOR" } };

test("without an account it serves this machine only, and no other site's page", async ({
  server,
}) => {
  for (const [headers, status] of [
    [{ host: "localhost:3000" }, 200],
    [{ host: "[::1]:3000" }, 200],
    [{ origin: server.url, "sec-fetch-site": "same-origin" }, 200],
    [{ host: "rebound.example" }, 403],
    [{ host: "127.0.0.1.example" }, 403],
    [{ "x-forwarded-for": "203.0.113.9" }, 403],
    [{ origin: "https://elsewhere.example" }, 403],
    [{ origin: "http://127.0.0.1:1" }, 403],
    [{ origin: "null" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
  ]) {
    expect(
      (await send(server, "/api/v1/defaults", headers, ORDER)).status,
      JSON.stringify(headers),
    ).toBe(status);
  }

  expect((await send(server, "/rules", { host: "rebound.example" })).status).toBe(403);
  expect(
    (
      await callAction(
        server,
        actionNamed("removeSample"),
        {},
        { origin: "https://elsewhere.example" },
      )
    ).status,
  ).toBe(403);

  for (const flags of [
    ["--host", "0.0.0.0"],
    ["--public-url", "https://rules.example"],
  ]) {
    expect(server.run("serve", "--port", "0", ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("orderwright user add EMAIL --role admin"),
    });
  }
});

test("the icon is open to strangers, also where browsers look unasked", async ({ server }) => {
  server.run("user", "add", "ada@example.com", "--role", "admin");

  for (const path of ["/icon.svg", "/favicon.ico"])
    expect(await send(server, path, {})).toMatchObject({
      status: 200,
      headers: { "content-type": "image/svg+xml" },
    });
});

test("a file cannot be written to", async ({ server }) => {
  for (const path of ["/icon.svg", "/samples/items.csv"])
    expect((await fetch(server.url + path, { method: "POST" })).status).toBe(405);
});

test("every answer has the security headers, and only the page's own scripts may run", async ({
  server,
}) => {
  for (const path of ["/", "/api/health", "/no-such-page"]) {
    const { headers } = await send(server, path, {});

    expect(headers).toMatchObject({
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "same-origin",
    });
    expect(headers["content-security-policy"]).toMatch(/script-src 'self' 'nonce-[\w-]+';/);
  }

  const page = await send(server, "/", {});
  const [, nonce] = /nonce-([\w-]+)/.exec(page.headers["content-security-policy"]);

  expect(
    page.text
      .match(/<script[^>]*>/g)
      .filter((tag) => !tag.includes(nonce) && !tag.includes('src="/')),
  ).toEqual([]);
  expect((await send(server, "/", {})).text).not.toContain(nonce);
});

test("a client that offers HTTP/2 is answered, and meets the gate like any other", async ({
  server,
}) => {
  const h2c = {
    connection: "Upgrade, HTTP2-Settings",
    upgrade: "h2c",
    "http2-settings": "AAMAAABk",
  };
  const statusOf = async (path, body?) => (await send(server, path, h2c, body)).status;

  // Next starts to listen for upgrades with its first request.
  for (const path of ["/api/health", "/api/health", "/rules"])
    expect(await statusOf(path)).toBe(200);
  expect(await statusOf("/api/v1/defaults", { entity: "HEADER" })).toBe(200);

  // Hot reload is for development only.
  const webSocket = { connection: "Upgrade", upgrade: "websocket" };
  expect((await send(server, "/_next/hmr", webSocket)).status).toBe(404);

  invite(server, "admin");
  expect(await statusOf("/api/v1/defaults", { entity: "HEADER" })).toBe(401);
  expect([await statusOf("/rules"), await statusOf("/_next/hmr")]).toEqual([307, 307]);
});

test("behind a TLS proxy, cookies are secure, actions work, and attempts are limited by client", async ({
  server,
}) => {
  await member(server, "admin");
  await server.restart(["--public-url", "https://rules.example"]);

  // As from a proxy that does not pass the host on.
  const from = (client) => ({ origin: "https://rules.example", "x-forwarded-for": client });
  const attemptFrom = (client, password) =>
    send(server, "/api/auth/sign-in/email", from(client), { email: emailOf("admin"), password });

  const statuses = [];
  for (let attempt = 0; attempt < 11; attempt++)
    statuses.push((await attemptFrom(`10.0.0.${attempt}, 203.0.113.9`, "a wrong guess")).status);

  expect(statuses).toEqual([...Array(10).fill(401), 429]);
  expect((await attemptFrom("203.0.113.9", PASSWORD)).status).toBe(429);

  const { headers } = await attemptFrom("203.0.113.10", PASSWORD);
  const [cookie] = headers["set-cookie"];

  expect(cookie).toMatch(/^__Secure-.*HttpOnly; Secure; SameSite=Lax/);
  expect(headers["strict-transport-security"]).toContain("max-age");

  const session = { ...from("203.0.113.10"), cookie: cookie.split(";")[0] };
  expect(
    (await callAction(server, actionNamed("saveSequence"), { name: "Invoices", next: 1 }, session))
      .result.ok,
  ).toBe(true);
});

test("without a proxy, a made-up client address does not get around the limit", async ({
  server,
}) => {
  invite(server, "admin");
  let status;

  for (let attempt = 0; attempt < 11; attempt++) {
    const claims = {
      "x-forwarded-for": `10.0.0.${attempt}`,
      "x-orderwright-client": `10.0.0.${attempt}`,
    };
    ({ status } = await authCall(
      server,
      "sign-in/email",
      { email: emailOf("admin"), password: "a wrong guess" },
      claims,
    ));
  }

  expect(status).toBe(429);
});

test.describe("after someone else's wrong guesses", () => {
  test.use({ refusals: [429] });

  test("a new browser is told how long to wait, and one that signed in before gets in", async ({
    page,
    server,
  }) => {
    const context = page.context();
    await member(server, "admin");

    await visit(page, "/rules");
    await signIn(page, "admin", PASSWORD);
    await expect(page).toHaveURL((url) => url.pathname === "/rules");
    await page.goto("about:blank");

    const known = (await context.cookies()).filter(({ name }) => name.includes("known_browser"));
    const guess = { email: emailOf("admin"), password: "a wrong guess" };
    await context.clearCookies();
    await Promise.all(Array.from({ length: 10 }, () => authCall(server, "sign-in/email", guess)));

    await visit(page, "/rules");
    await signIn(page, "admin", PASSWORD);
    await expect(
      page.getByText(/too many failed attempts. Try again in \d+ seconds/),
    ).toBeVisible();

    await context.addCookies(known);
    await signIn(page, "admin", PASSWORD);
    await expect(page).toHaveURL((url) => url.pathname === "/rules");
  });
});

test("on SIGTERM it answers what is under way and exits, leaving a log of JSON without secrets", async ({
  server,
}) => {
  await server.restart(["--log-level", "debug"]);

  const { cookie } = await member(server, "admin");
  const key = keyWith(server, "evaluate");
  await send(server, "/rules?search=private-words", { cookie });
  await authCall(server, "sign-in/email", {
    email: "typed-in-the-wrong-field@example.com",
    password: PASSWORD,
  });

  const slow = request(`${server.url}/api/v1/defaults`, {
    method: "POST",
    headers: { ...key, "content-type": "application/json", expect: "100-continue" },
  });
  await once(slow, "continue");

  const stopped = server.stop();
  await expect.poll(() => server.log.match(/stopping/g)).toHaveLength(2);

  const [response] = await once(slow.end(JSON.stringify(ORDER)), "response");
  expect(JSON.parse(await text(response)).values.CUSTOMER).toBe("HARBOR");
  expect(await stopped).toBe(0);

  const lines = server.log
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({
      event: "request",
      path: "/rules",
      status: 200,
      actor: emailOf("admin"),
    }),
  );
  expect(lines.at(-1)).toMatchObject({ event: "stopped", unanswered: 0 });

  for (const secret of [
    PASSWORD,
    key.authorization.slice(7),
    cookie.split("=")[1].slice(0, 20),
    "private-words",
    "wrong-field",
  ])
    expect(server.log).not.toContain(secret);
});

test(
  "a backup taken while serving brings back a damaged database",
  { tag: "@sweep" },
  async ({ server }) => {
    const addSequence = (name) =>
      callAction(server, actionNamed("saveSequence"), { name, next: 1 });

    await addSequence("Before");
    const backup = server.run("backup").stdout.trim();
    await addSequence("After");

    expect(server.run("restore", backup)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Stop it first."),
    });
    await server.stop();

    writeFileSync(server.database, readFileSync(server.database).fill(0x55, 40_000, 200_000));
    expect(server.run("serve", "--port", "0").stderr).toMatch(
      /^orderwright: Cannot use the data in .* is damaged\. .*restore\.\n$/,
    );
    expect(server.run("restore", backup).status).toBe(0);

    await server.start();
    const page = (await send(server, "/functions?view=sequences", {})).text;

    expect(page).toContain("BEFORE");
    expect(page).not.toContain("AFTER");
  },
);

test("the command line resets a password, which ends its sessions", async ({ server }) => {
  const session = await member(server, "admin");
  const password = server.run("user", "reset-password", emailOf("admin")).stdout.trim();
  const signIn = async (password) =>
    (await authCall(server, "sign-in/email", { email: emailOf("admin"), password })).status;

  expect((await send(server, "/api/ui/status", session)).status).toBe(401);
  expect([await signIn(PASSWORD), await signIn(password)]).toEqual([401, 200]);
});
