// Loaded ahead of a server, to end its threads on SIGUSR2 as if they had run out of memory.
import { isMainThread } from "node:worker_threads";

const threads = [];

if (isMainThread) {
  process.on("worker", (thread) => threads.push(thread));

  process.on("SIGUSR2", () => {
    for (const thread of threads.splice(0)) void thread.terminate();
  });
}
