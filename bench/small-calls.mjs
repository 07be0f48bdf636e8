// A thread that sends one small call after another, and when asked gives the longest time that one took.
// It is apart from the benchmark, whose own large requests would hold it up.
import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { setTimeout } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";

const options = { method: "POST", headers: { "content-type": "application/json" } };
let [longest, isAsked] = [0, false];

async function call() {
  const sent = request(workerData.url, options).end(workerData.body);
  const [response] = await once(sent, "response");

  assert.equal(response.statusCode, 200);
  await once(response.resume(), "end");
}

await call();
parentPort.once("message", () => (isAsked = true));
parentPort.postMessage("ready");

while (!isAsked) {
  const started = performance.now();
  await call();

  longest = Math.max(longest, performance.now() - started);
  await setTimeout(10);
}

parentPort.postMessage(longest);
