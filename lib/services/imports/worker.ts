import { parentPort } from "node:worker_threads";
import { openDatabase } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import type { Actor } from "../core/actor";
import { exportFile, type ExportInput } from "./export-file";
import { importFile } from "./import-file";
import type { ImportInput } from "./options";
import type { Progress } from "./report";

// The entry of the thread in which the server imports and exports. Built as dist/worker.js.

export type Task = { actor: Actor } & (
  | { action: "import"; bytes: Uint8Array; options: ImportInput }
  | { action: "export"; options: ExportInput }
);

export type WorkerMessage<Done> = { progress: Progress } | { done: Done };

const post = (message: WorkerMessage<unknown>): void => parentPort?.postMessage(message);
const sandbox = await loadSandbox();

async function run(task: Task, directory: string): Promise<unknown> {
  const caller = { actor: task.actor, db: openDatabase(directory), sandbox };

  try {
    if (task.action === "export") return await exportFile(caller, task.options);

    const bytes = Buffer.from(task.bytes.buffer, task.bytes.byteOffset, task.bytes.length);
    return await importFile(caller, bytes, task.options, (progress) => post({ progress }));
  } finally {
    caller.db.$client.close();
  }
}

parentPort?.on("message", async ([task, directory]: [Task, string]) =>
  post({ done: await run(task, directory) }),
);
