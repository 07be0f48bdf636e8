import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { Agent, request, type IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { createKey } from "@/lib/services/administration/access/api-keys";
import { addPerson } from "@/lib/services/administration/access/save-person";
import { valueOrThrow } from "@/lib/services/core/result";
import { newCaller, serve, startServer } from "./app";
import { race, times, type Figure } from "./measure";

const CONNECTIONS = 8;
const REQUESTS = 1000;

const SCREENS = ["/", "/preview", "/rules", "/pricing/lists", "/availability", "/changes", "/data"];

const agent = new Agent({ keepAlive: true });

function load(url: string, key: string, json: object, expected: string): () => Promise<unknown> {
  const body = JSON.stringify(json);
  const headers = { "content-type": "application/json", authorization: `Bearer ${key}` };

  async function connection(): Promise<void> {
    for (let sent = 0; sent < REQUESTS / CONNECTIONS; sent++) {
      const [response] = (await once(
        request(url, { method: "POST", agent, headers }).end(body),
        "response",
      )) as [IncomingMessage];
      assert.ok((await text(response)).includes(expected));
    }
  }

  return () => Promise.all(times(CONNECTIONS, connection));
}

export async function api(): Promise<Figure[]> {
  execSync("npx next build bench/echo", { env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1" } });

  const caller = await newCaller();
  const [server, echo] = [await serve(caller), await startServer("bench/echo/serve.mjs")];

  for (const screen of SCREENS)
    assert.ok((await (await fetch(server.url + screen)).text()).includes("Orderwright"));
  await setTimeout(10_000);
  const atRest = server.megabytes();

  valueOrThrow(await addPerson(caller, { email: "admin@example.com", role: "admin" }));
  const { key } = valueOrThrow(createKey(caller, { name: "Shop", scopes: ["evaluate"] }));

  const [url, values] = [`${server.url}/api/v1/defaults`, { CUSTOMER: "HARBOR" }];

  const milliseconds = await race(
    {
      echo: load(echo.url, key, { entity: "HEADER", values }, "HARBOR"),
      quote: load(url, key, { entity: "QUOTE_HEADER", values }, '"CURRENCY":"USD"'),
      order: load(url, key, { entity: "HEADER", values }, '"ORDER_NUMBER":"66001"'),
    },
    5,
  );

  server.stop();
  echo.stop();

  const rate = (name: keyof typeof milliseconds): number => (1000 * REQUESTS) / milliseconds[name];

  return [
    { what: "a route that echoes its body", value: rate("echo"), unit: "requests/s" },
    { what: "defaults for a quote header", value: rate("quote"), unit: "requests/s" },
    {
      what: "defaults for an order header, which runs a function",
      value: rate("order"),
      unit: "requests/s",
    },
    {
      what: "quote header to echo",
      value: rate("quote") / rate("echo"),
      unit: "times",
      atLeast: 0.5,
    },
    {
      what: "order header to echo",
      value: rate("order") / rate("echo"),
      unit: "times",
      atLeast: 0.5,
    },
    {
      what: `the server at rest, after ${SCREENS.length} screens`,
      value: atRest,
      unit: "MB",
      atMost: 300,
    },
  ];
}
