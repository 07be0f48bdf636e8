import { readFileSync } from "node:fs";

// What the build serves, from Next's own lists, so that nothing new can be overlooked.

const manifest = (name) => JSON.parse(readFileSync(`.next/server/${name}.json`, "utf8"));

const pathOf = (entry) => entry.replace(/^app|\/(page|route)$/g, "") || "/";

export function builtPaths(kind: "page" | "route") {
  return Object.keys(manifest("app-paths-manifest"))
    .filter((entry) => entry.endsWith(`/${kind}`) && !entry.startsWith("/_"))
    .map(pathOf);
}

export function builtActions() {
  return Object.entries(manifest("server-reference-manifest").node).map(
    ([id, { exportedName, workers }]) => ({
      id,
      name: exportedName.replace(/Action$/, ""),
      page: pathOf(Object.keys(workers)[0]),
    }),
  );
}

/** Calls a server action as its page would. Gives the status, and the service's result if it was reached. */
export async function callAction(server, { id, page }, input, headers = {}) {
  const response = await fetch(server.url + page, {
    method: "POST",
    headers: { "next-action": id, ...headers },
    body: JSON.stringify([input]),
    redirect: "manual",
  });

  const result = /^\w+:(\{"ok":.*)$/m.exec(await response.text())?.[1];
  return { status: response.status, result: result && JSON.parse(result) };
}

export const actionNamed = (name) => builtActions().find((each) => each.name === name);
