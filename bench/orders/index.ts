import assert from "node:assert/strict";
import type { DocumentResult } from "@/lib";
import { newCaller, serve, startServer } from "../app";
import { post } from "../http";
import { race, times, type Figure } from "../measure";
import { variedOrder } from "./workload";

const ORDERS = 100;

/** Sends orders one after another, and reads each answer as an order system would. */
function sender(urlOf: (index: number) => string, orders: string[]): () => Promise<void> {
  return async () => {
    for (const [index, order] of orders.entries()) {
      const answer = JSON.parse(String(await post(urlOf(index), order))) as DocumentResult;
      assert.ok(answer.pricing?.total && answer.promising?.lines[0]?.answer);
    }
  };
}

export async function orders(): Promise<Figure[]> {
  const server = await serve(await newCaller());
  const bare = await startServer("bench/orders/bare-server.mjs");

  const url = (): string => `${server.url}/api/v1/documents`;
  const ordinary = times(ORDERS, () => variedOrder(20));
  let bytes = 0;

  for (const [index, order] of ordinary.entries()) {
    const answer = await post(url(), order);

    bytes += answer.length / ORDERS;
    await (await fetch(`${bare.url}/${index}`, { method: "PUT", body: String(answer) })).text();
  }

  const total = await race(
    {
      bare: sender((index) => `${bare.url}/${index}`, ordinary),
      ordinary: sender(url, ordinary),
      brief: sender(
        url,
        times(ORDERS, () => variedOrder(20, { brief: true })),
      ),
      long: sender(
        url,
        times(ORDERS / 10, () => variedOrder(200)),
      ),
      longest: sender(url, [variedOrder(2000)]),
    },
    9,
  );

  server.stop();
  bare.stop();

  return [
    {
      what: "a 20-line order, defaulted, priced and promised",
      value: total.ordinary / ORDERS,
      unit: "ms",
    },
    { what: "its answer", value: bytes / 1000, unit: "KB" },
    {
      what: "a bare server that only parses and serialises",
      value: total.bare / ORDERS,
      unit: "ms",
    },
    {
      what: "Orderwright to the bare server",
      value: total.ordinary / total.bare,
      unit: "times",
      atMost: 2,
    },
    { what: "a 20-line order with brief", value: total.brief / ORDERS, unit: "ms" },
    {
      what: "200 lines to 20",
      value: (10 * total.long) / total.ordinary,
      unit: "times",
      atMost: 11,
    },
    {
      what: "2,000 lines to 200",
      value: (10 * total.longest) / total.long,
      unit: "times",
      atMost: 11,
    },
  ];
}
