import { builtActions, builtPaths, callAction } from "./support/built-app";
import { authCall, invite, keyWith, member, PASSWORD, sessionOf } from "./support/team";
import { expect, test } from "./support/test";

const ROLES = ["viewer", "analyst", "publisher", "admin"];

/** The least role for each action. One that is not listed here must take an analyst. */
const ACTIONS = {
  viewer: [
    "apiRequest",
    "compareOne",
    "explainField",
    "runInquiry",
    "tryLink",
    "tryRules",
    "reviewReplacement",
    "reviewPriceChange",
  ],
  publisher: [
    "approveChanges",
    "approveRestore",
    "generateRelease",
    "restoreRelease",
    "bookInquiry",
    "rescheduleBooking",
    "unscheduleBooking",
  ],
  admin: [
    "addFirstAdmin",
    "addPerson",
    "changePerson",
    "removePerson",
    "resetPassword",
    "createKey",
    "revokeKey",
    "saveApprovalSetting",
    "saveRecording",
    "deleteRecordedCalls",
    "removeSample",
    "saveObject",
    "saveField",
    "saveEntity",
    "saveAttribute",
  ],
};

const OPEN = ["/sign-in", "/api/health", "/api/auth/[...path]"];
const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

const reaches = (role, least) => ROLES.indexOf(role) >= ROLES.indexOf(least);

async function everyone(server) {
  const people = {};
  for (const role of ROLES.toReversed()) people[role] = await member(server, role);

  const revoked = keyWith(server, "commit");
  server.run("key", "revoke", "Shop commit");

  const removed = await member(server, "removed", "admin");
  server.run("user", "remove", "removed@example.com");

  const strangers = {
    nobody: {},
    revoked,
    removed,
    forged: { cookie: people.admin.cookie.replace(/(session_token=[^.]+\.).{10}/, "$1AAAAAAAAAA") },
    "not yet chosen a password": await sessionOf(server, "new", invite(server, "new", "admin")),
  };

  const keys = Object.fromEntries(
    ["evaluate", "commit", "write-data"].map((scope) => [scope, keyWith(server, scope)]),
  );
  return { people, strangers, keys };
}

async function statusOf(server, method, path, headers, body?) {
  const response = await fetch(server.url + path, {
    method,
    headers: { "content-type": "application/json", ...headers },
    body: body && JSON.stringify(body),
    redirect: "manual",
  });

  await response.arrayBuffer();
  return response.status;
}

test(
  "every server action is closed to strangers and keys, and open from its role up",
  { tag: "@sweep" },
  async ({ server }) => {
    const { people, strangers, keys } = await everyone(server);
    const actions = builtActions();

    expect(actions.map(({ name }) => name)).toEqual(
      expect.arrayContaining(Object.values(ACTIONS).flat()),
    );

    for (const action of actions) {
      for (const [who, headers] of Object.entries({ ...strangers, ...keys })) {
        for (const page of [action.page, "/sign-in"]) {
          const answer = await callAction(server, { ...action, page }, null, headers);
          expect
            .soft(answer, `${action.name} as ${who}`)
            .toEqual({ status: who in keys ? 403 : 401, result: undefined });
        }
      }

      const least = ROLES.find((role) => ACTIONS[role]?.includes(action.name)) ?? "analyst";

      // No action takes null, so one that lets the role through refuses the input, and nothing is written.
      for (const role of ROLES) {
        const { result } = await callAction(server, action, null, people[role]);
        expect
          .soft(result.problems[0].code, `${action.name} as ${role}`)
          .toBe(reaches(role, least) ? "INVALID_VALUE" : "FORBIDDEN");
      }
    }
  },
);

test(
  "every page and route is closed to strangers, and only importing takes more than a viewer",
  { tag: "@sweep" },
  async ({ server }) => {
    const { people, strangers, keys } = await everyone(server);
    const paths = [
      ...builtPaths("page"),
      ...builtPaths("route"),
      "/api/health",
      "/samples/customers.csv",
      "/api/v1/openapi.json",
      "/no-such-page",
    ];

    expect(paths).toEqual(expect.arrayContaining([...OPEN, "/settings", "/api/ui/import"]));

    for (const path of paths.filter((each) => !OPEN.includes(each))) {
      const isPage = !path.startsWith("/api/");

      for (const [who, headers] of Object.entries(strangers)) {
        for (const method of METHODS) {
          const wanted =
            isPage && who !== "revoked" && ["GET", "HEAD"].includes(method) ? 307 : 401;
          expect
            .soft(await statusOf(server, method, path, headers), `${method} ${path} as ${who}`)
            .toBe(wanted);
        }
      }
      expect.soft(await statusOf(server, "GET", path, { rsc: "1" }), path).toBe(401);

      if (path.startsWith("/api/v1/")) continue;
      expect.soft(await statusOf(server, "GET", path, keys.commit), path).toBe(403);

      for (const role of ROLES) {
        for (const method of isPage ? ["GET"] : METHODS) {
          const status = await statusOf(server, method, path, people[role]);
          const isWrite =
            !["GET", "HEAD", "OPTIONS"].includes(method) &&
            status !== 405 &&
            !["/api/ui/preview", "/api/ui/runs"].includes(path);

          expect
            .soft(status === 403, `${method} ${path} as ${role}`)
            .toBe(isWrite && role === "viewer");
          expect.soft([307, 401, 500], `${method} ${path} as ${role}`).not.toContain(status);
        }
      }
    }

    const settings = (role) =>
      fetch(`${server.url}/settings`, { headers: people[role] }).then((page) => page.text());
    expect(await settings("admin")).toContain("viewer@example.com");
    expect(await settings("publisher")).not.toContain("viewer@example.com");

    for (const route of [
      "sign-up/email",
      "update-user",
      "delete-user",
      "link-social",
      "request-password-reset",
    ]) {
      const body = { email: "x@example.com", password: PASSWORD, name: "X", role: "admin" };
      expect((await authCall(server, route, body, people.viewer)).status).toBe(404);
    }
  },
);

test(
  "every route of the API takes the scope or role that it should",
  { tag: "@sweep" },
  async ({ server }) => {
    const { people, strangers, keys } = await everyone(server);
    const { paths } = await (
      await fetch(`${server.url}/api/v1/openapi.json`, { headers: keys.evaluate })
    ).json();

    const MAY = {
      evaluate: ["evaluate", "commit", ...ROLES],
      commit: ["commit", "publisher", "admin"],
      feed: ["write-data", "analyst", "publisher", "admin"],
    };

    const calls = Object.entries(paths).flatMap(([template, operations]) =>
      Object.entries(operations).flatMap(([method, { tags }]) => {
        const path = template.replace("{object}", "CUSTOMER").replace("{number}", "1");

        if (method === "get") return { method, path, needs: "evaluate" };
        if (tags[0] !== "Evaluate") return { method, path, needs: "feed", body: {} };

        const wrap = (request) => (path.endsWith("/batch") ? { requests: [request] } : request);
        const commit = path.includes("/promise") ? { lines: [{ action: 110 }] } : { commit: true };

        return [
          { method, path, needs: "evaluate", body: wrap({}) },
          { method, path, needs: "commit", body: wrap(commit) },
        ];
      }),
    );

    expect(calls.length).toBeGreaterThan(20);

    for (const { method, path, needs, body } of calls) {
      for (const [who, headers] of Object.entries({ ...strangers, ...keys, ...people })) {
        const status = await statusOf(server, method.toUpperCase(), path, headers, body);
        const wanted =
          who in strangers ? [401] : MAY[needs].includes(who) ? [200, 400, 422] : [403];

        expect.soft(wanted, `${method} ${path} to ${needs} as ${who}`).toContain(status);
      }
    }
  },
);
