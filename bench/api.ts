import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { createKey } from "@/lib/services/administration/access/api-keys";
import { addPerson } from "@/lib/services/administration/access/save-person";
import { valueOrThrow } from "@/lib/services/core/result";
import { newCaller, serve } from "./app";
import { post } from "./http";
import { race, times, type Figure } from "./measure";
import { variedOrder } from "./orders/workload";

const CONNECTIONS = 8;
const REQUESTS = 1000;

const SCREENS = ["/", "/preview", "/rules", "/pricing/lists", "/availability", "/changes", "/data"];

function load(url: string, key: string, json: object, expected: string): () => Promise<unknown> {
  const body = JSON.stringify(json);

  async function connection(): Promise<void> {
    for (let sent = 0; sent < REQUESTS / CONNECTIONS; sent++)
      assert.ok((await post(url, body, key)).includes(expected));
  }

  return () => Promise.all(times(CONNECTIONS, connection));
}

export async function api(): Promise<Figure[]> {
  const caller = await newCaller();
  const server = await serve(caller);

  for (const screen of SCREENS)
    assert.ok((await (await fetch(server.url + screen)).text()).includes("Orderwright"));
  await Promise.all(times(20, () => post(`${server.url}/api/v1/documents`, variedOrder(20))));

  await setTimeout(30_000);
  const atRest = server.megabytes();

  valueOrThrow(await addPerson(caller, { email: "admin@example.com", role: "admin" }));
  const { key } = valueOrThrow(createKey(caller, { name: "Shop", scopes: ["evaluate"] }));

  const request = { entity: "HEADER", values: { CUSTOMER: "HARBOR" } };
  const header = load(`${server.url}/api/v1/defaults`, key, request, '"ORDER_NUMBER":"66001"');
  const milliseconds = await race({ header }, 5);

  server.stop();

  return [
    {
      what: "defaults for an order header, with a key",
      value: (1000 * REQUESTS) / milliseconds.header,
      unit: "requests/s",
    },
    {
      what: `the server at rest, after ${SCREENS.length} screens and 20 orders`,
      value: atRest,
      unit: "MB",
      atMost: 400,
    },
  ];
}
