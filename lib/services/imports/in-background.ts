import { Worker } from "node:worker_threads";
import { dataDirectory, workerFile } from "../core/environment";
import type { Result } from "../core/result";
import type { Caller } from "../core/service";
import type { ExportedFile, ExportInput } from "./export-file";
import type { ImportInput } from "./options";
import type { ImportReport, Progress } from "./report";
import type { Task, WorkerMessage } from "./worker";

// A large file takes seconds and hundreds of megabytes. In a thread of its own it holds up no
// other request, and all its memory is given back.

const MOST_HEAP_MEGABYTES = 1024;

// Each choice on the import screen checks the file again, and starting a thread takes a second.
const SMALL_FILE_BYTES = 2_000_000;
const IDLE_MILLISECONDS = 60_000;

// Next may load this module more than once in a process, and all copies share one queue.
const shared = globalThis as {
  orderwrightFileQueue?: Promise<unknown>;
  orderwrightIdleThread?: { worker: Worker; timer: NodeJS.Timeout };
};

function takeWorker(): Worker {
  const idle = shared.orderwrightIdleThread;

  shared.orderwrightIdleThread = undefined;
  clearTimeout(idle?.timer);

  return (
    idle?.worker ??
    new Worker(/* turbopackIgnore: true */ workerFile(), {
      resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES, maxYoungGenerationSizeMb: 12 },
    })
  );
}

function keepAWhile(worker: Worker): void {
  const timer = setTimeout(() => void takeWorker().terminate(), IDLE_MILLISECONDS).unref();

  worker.unref();
  shared.orderwrightIdleThread = { worker, timer };
}

async function runWorker<Done>(
  task: Task,
  onProgress?: (progress: Progress) => void,
): Promise<Done> {
  const worker = takeWorker();

  const done = await new Promise<Done>((resolve, reject) => {
    worker.on("message", (message: WorkerMessage<Done>) =>
      "done" in message ? resolve(message.done) : onProgress?.(message.progress),
    );
    worker.on("error", reject);
    worker.on("exit", (code) => reject(new Error(`The thread for files ended with ${code}.`)));

    worker.ref();
    worker.postMessage([task, dataDirectory()]);
  });

  for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);

  if (task.action === "import" && task.bytes.length <= SMALL_FILE_BYTES) keepAWhile(worker);
  else void worker.terminate();

  return done;
}

/** One at a time, so that several large files cannot add up. One that nobody waits for any more is dropped. */
function enqueue<Done>(
  task: Task,
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Done> {
  const turn = (shared.orderwrightFileQueue ?? Promise.resolve()).then(() => {
    signal.throwIfAborted();
    return runWorker<Done>(task, onProgress);
  });

  shared.orderwrightFileQueue = turn.catch(() => undefined);
  return turn;
}

export function importInBackground(
  { actor }: Caller,
  bytes: Uint8Array,
  options: ImportInput,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<ImportReport> {
  return enqueue({ actor, action: "import", bytes, options }, signal, onProgress);
}

export function exportInBackground(
  { actor }: Caller,
  options: ExportInput,
  signal: AbortSignal,
): Promise<Result<ExportedFile>> {
  return enqueue({ actor, action: "export", options }, signal);
}
