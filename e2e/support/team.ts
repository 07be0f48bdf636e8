import { expect } from "@playwright/test";
import { button, input, ready } from "./analyst";

export const PASSWORD = "a long walk by the quay";

export const emailOf = (name) => `${name}@example.com`;

/** Adds a person on the command line, and gives their one-time password. */
export function invite(server, name, role = name) {
  const { stdout, status } = server.run(
    "user",
    "add",
    emailOf(name),
    "--role",
    role,
    "--name",
    name,
  );

  expect(status).toBe(0);
  return stdout.trim();
}

const cookieOf = (response) =>
  response.headers
    .getSetCookie()
    .map((each) => each.split(";")[0])
    .join("; ");

export function authCall(server, route, body, headers = {}) {
  return fetch(`${server.url}/api/auth/${route}`, {
    method: "POST",
    headers: { "content-type": "application/json", origin: server.url, ...headers },
    body: JSON.stringify(body),
  });
}

export async function sessionOf(server, name, password) {
  const response = await authCall(server, "sign-in/email", { email: emailOf(name), password });

  expect(response.status).toBe(200);
  return { cookie: cookieOf(response) };
}

/** A person who has chosen `PASSWORD`. Gives the headers of their session. */
export async function member(server, name, role = name) {
  const currentPassword = invite(server, name, role);
  const first = await sessionOf(server, name, currentPassword);
  const response = await authCall(
    server,
    "change-password",
    { currentPassword, newPassword: PASSWORD },
    first,
  );

  expect(response.status).toBe(200);
  return { cookie: cookieOf(response) };
}

export function keyWith(server, scope) {
  return {
    authorization: `Bearer ${server.run("key", "add", `Shop ${scope}`, "--scope", scope).stdout.trim()}`,
  };
}

/** Puts a session in the browser, in place of any other. */
export async function become(page, server, { cookie }) {
  const [name, value] = cookie.split(";")[0].split("=");
  await page.context().addCookies([{ name, value, url: server.url }]);
}

export async function signIn(page, name, password) {
  await ready(page);
  await input(page, "Email").fill(emailOf(name));
  await input(page, "Password").fill(password);
  await button(page, "Sign in").click();
}

export async function choosePassword(scope, password = PASSWORD) {
  await input(scope, "New password").fill(password);
  await input(scope, "Repeat it").fill(password);
}
