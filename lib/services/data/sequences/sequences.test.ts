import { on } from "node:events";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { blankOrderValue, newCaller, refusal, scratchDirectory, valueOf } from "@/lib/testing/app";
import { deleteSequence } from "./delete-sequence";
import { listSequences } from "./queries";
import { saveSequence } from "./save-sequence";
import { orderCommitter } from "./testing/order-committer";

const commitOrder = (caller) => orderCommitter(caller)();

test("committed calls on two connections never get the same number, and a preview gets none", async () => {
  const directory = scratchDirectory();
  const [one, two] = [await newCaller(directory), await newCaller(directory)];

  expect(blankOrderValue(one, "live", "ORDER_NUMBER")).toBe("66001");
  expect([one, two, two, one].map(commitOrder)).toEqual(["66001", "66002", "66003", "66004"]);
});

/** The messages of a new thread. It is bundled, as a thread cannot load TypeScript. */
function startThread(workerData) {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(import.meta.dirname, "testing/order-thread.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
  });

  return on(new Worker(outputFiles[0].text, { eval: true, workerData }), "message");
}

test("nor do two threads that race for numbers, and they skip none", async () => {
  const directory = scratchDirectory();
  const { $client } = (await newCaller(directory)).db;

  // Both reach their first draw while the lock is held here, so they meet however they are scheduled.
  $client.exec("begin immediate");
  const threads = [1, 2].map(() => startThread({ directory, count: 25 }));
  const nextMessages = () => Promise.all(threads.map(async (each) => (await each.next()).value[0]));

  await nextMessages();
  await setTimeout(500);
  $client.exec("commit");

  expect((await nextMessages()).flat().sort()).toEqual(
    Array.from({ length: 50 }, (_, index) => String(66001 + index)),
  );
});

test("a sequence cannot go back over numbers that were given out, nor go while it is used", async () => {
  const caller = await newCaller();
  const opened = listSequences(caller).find(({ code }) => code === "STANDARD_ORDERS");
  commitOrder(caller);

  expect(refusal(saveSequence(caller, opened))).toEqual(["INVALID_VALUE next"]);
  expect(refusal(deleteSequence(caller, opened))).toEqual(["IN_USE"]);

  valueOf(saveSequence(caller, { ...opened, next: 70000 }));
  expect(commitOrder(caller)).toBe("70000");
});
