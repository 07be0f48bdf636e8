import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { handleAuthRequest } from "@/lib/server/handle-auth-request";
import { emptyCaller, valueOf } from "@/lib/testing/app";
import { CLIENT_ADDRESS } from "./auth";
import { addFirstAdmin } from "./save-person";

const INES = "ines@example.com";
const PASSWORD = "a long walk by the quay";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.stubEnv("ORDERWRIGHT_LOG_LEVEL", "error");
});

afterEach(() => void vi.useRealTimers().unstubAllEnvs());

async function newDoor() {
  const caller = await emptyCaller();
  valueOf(await addFirstAdmin(caller, { email: INES, name: "Ines", newPassword: PASSWORD }));

  const post = (route, body, address, cookie = "") =>
    handleAuthRequest(
      caller.db,
      new Request(`http://localhost/api/auth/${route}`, {
        method: "POST",
        headers: {
          "content-type": "application/json",
          origin: "http://localhost",
          [CLIENT_ADDRESS]: address,
          cookie,
        },
        body: JSON.stringify(body),
      }),
    );

  return {
    post,
    enter: (address, cookie?) =>
      post("sign-in/email", { email: INES, password: PASSWORD }, address, cookie),
    guess: (address, email = INES, cookie?) =>
      post("sign-in/email", { email, password: "a wrong guess" }, address, cookie),
  };
}

/** How many of so many attempts, all made at once, get each status. */
async function atOnce(count, attempt) {
  const counts = {};

  for (const { status } of await Promise.all(Array.from({ length: count }, (_, n) => attempt(n))))
    counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

const cookiesOf = ({ headers }) => headers.getSetCookie().map((each) => each.split(";")[0]);

test("signing in is not counted, however many do so at once from one address", async () => {
  const { enter } = await newDoor();
  expect(await atOnce(32, () => enter("192.0.2.1"))).toEqual({ 200: 32 });
});

test.each([INES, "nobody@example.com"])(
  "one address has ten guesses a minute at %s",
  async (email) => {
    const { enter, guess } = await newDoor();
    const spelled = (n) => (n % 2 ? email : email.toUpperCase());

    expect(await atOnce(40, (n) => guess("192.0.2.1", spelled(n)))).toEqual({ 401: 10, 429: 30 });
    expect((await guess("192.0.2.1", "colleague@example.com")).status).toBe(401);
    expect((await enter("192.0.2.2")).status).toBe(200);

    vi.advanceTimersByTime(45_000);
    const refusal = await guess("192.0.2.1", email);

    expect(refusal.headers.get("retry-after")).toBe("15");
    expect((await refusal.json()).message).toContain("Try again in 15 seconds.");

    // Trying meanwhile has not made the wait longer.
    vi.advanceTimersByTime(15_000);
    expect((await guess("192.0.2.1", email)).status).toBe(401);
  },
);

test("guesses from many addresses close an account for a minute, but not to its own browser", async () => {
  const { enter, guess } = await newDoor();
  const [, known] = cookiesOf(await enter("192.0.2.1"));

  expect(await atOnce(25, (n) => guess(`192.0.2.${n}`))).toEqual({ 401: 20, 429: 5 });
  expect((await enter("192.0.2.99")).status).toBe(429);
  expect((await enter("192.0.2.99", `${known}x`)).status).toBe(429);
  expect((await enter("192.0.2.99", known)).status).toBe(200);

  expect(await atOnce(12, () => guess("192.0.2.99", INES, known))).toEqual({ 401: 10, 429: 2 });

  vi.advanceTimersByTime(60_000);
  expect((await enter("192.0.2.99")).status).toBe(200);
});

test("one network has thirty guesses a minute over all accounts", async () => {
  const { enter, guess } = await newDoor();
  const [, known] = cookiesOf(await enter("192.0.2.1"));

  expect(
    await atOnce(35, (n) => guess(`2001:db8::${n + 1}`, `person${n}@example.com`, known)),
  ).toEqual({ 401: 30, 429: 5 });
  expect((await enter("2001:db8:1::1")).status).toBe(200);
});

test("a session has ten guesses a minute at its password", async () => {
  const { enter, post } = await newDoor();
  const [session] = cookiesOf(await enter("192.0.2.1"));
  const body = { currentPassword: "a wrong guess", newPassword: "another long password" };

  expect(await atOnce(12, (n) => post("change-password", body, `192.0.2.${n}`, session))).toEqual({
    400: 10,
    429: 2,
  });
});
