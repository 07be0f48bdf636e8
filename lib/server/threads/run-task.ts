import { Worker } from "node:worker_threads";
import { dataDirectory, packageFile } from "@/lib/services/core/environment";
import type { Progress } from "@/lib/services/imports/report";
import { collectEagerly } from "./garbage";
import type { Task, WorkerMessage } from "./worker";

// Long work takes seconds and hundreds of megabytes. In a thread of its own it holds up no other
// request, and all its memory is given back.

const LIMITS = { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 12 };

// Starting a thread takes a second, and each choice on the import screen checks the file again.
// So a thread whose task was quick, and so cannot have grown much, waits a while for the next.
const QUICK_MILLISECONDS = 3000;
const IDLE_MILLISECONDS = 60_000;

// Next may load this module more than once in a process.
const shared = globalThis as { orderwrightIdleThread?: { worker: Worker; timer: NodeJS.Timeout } };

function takeIdle(): Worker | undefined {
  const idle = shared.orderwrightIdleThread;

  shared.orderwrightIdleThread = undefined;
  clearTimeout(idle?.timer);
  return idle?.worker;
}

function keepAWhile(worker: Worker): void {
  const endIdle = (): void => void takeIdle()?.terminate();

  endIdle();
  worker.unref();
  shared.orderwrightIdleThread = { worker, timer: setTimeout(endIdle, IDLE_MILLISECONDS).unref() };
}

interface Watch {
  onProgress?: (progress: Progress) => void;
  /** Ends the thread at once. */
  signal?: AbortSignal;
}

export async function runTask<Done>(task: Task, { onProgress, signal }: Watch = {}): Promise<Done> {
  const worker =
    takeIdle() ??
    new Worker(/* turbopackIgnore: true */ packageFile("dist", "worker.js"), {
      resourceLimits: LIMITS,
    });
  const started = performance.now();
  const end = (): void => void worker.terminate();

  signal?.addEventListener("abort", end);
  collectEagerly(true);

  const done = await new Promise<Done>((resolve, reject) => {
    worker.on("message", (message: WorkerMessage<Done>) =>
      "done" in message ? resolve(message.done) : onProgress?.(message.progress),
    );
    worker.on("error", reject);
    worker.on("exit", (code) => reject(new Error(`A thread ended with ${code}.`)));

    worker.ref();
    worker.postMessage([task, dataDirectory()]);
  }).finally(() => collectEagerly(false));

  signal?.removeEventListener("abort", end);
  for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);

  if (performance.now() - started < QUICK_MILLISECONDS && !signal?.aborted) keepAWhile(worker);
  else end();

  return done;
}
