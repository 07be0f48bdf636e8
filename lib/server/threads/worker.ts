import { parentPort } from "node:worker_threads";
import { openDatabase } from "@/db/connection";
import { loadSandbox } from "@/lib/sandbox";
import { runAnalysis, type AnalysisInput } from "@/lib/services/changes/history/analyses";
import type { Actor } from "@/lib/services/core/actor";
import { exportFile, type ExportInput } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import type { ImportInput } from "@/lib/services/imports/options";
import type { Progress } from "@/lib/services/imports/report";

// The entry of the threads in which the server does its long work. Built as dist/worker.js.

export type Task = { actor: Actor } & (
  | { action: "import"; bytes: Uint8Array; options: ImportInput }
  | { action: "export"; options: ExportInput }
  | { action: "analyse"; options: AnalysisInput }
);

export type WorkerMessage<Done> = { progress: Progress } | { done: Done };

const post = (message: WorkerMessage<unknown>): void => parentPort?.postMessage(message);
const sandbox = await loadSandbox();

/** Tells of each whole percent only, as an analysis reports every order. */
function percentReporter(): (share: number) => void {
  let told = 0;

  return (share) => {
    if (Math.abs(share - told) >= 0.01)
      post({ progress: { stage: "checking", share: (told = share) } });
  };
}

async function run(task: Task, directory: string): Promise<unknown> {
  const caller = { actor: task.actor, db: openDatabase(directory), sandbox };

  try {
    if (task.action === "export") return await exportFile(caller, task.options);
    if (task.action === "analyse") return runAnalysis(caller, task.options, percentReporter());

    const bytes = Buffer.from(task.bytes.buffer, task.bytes.byteOffset, task.bytes.length);
    return await importFile(caller, bytes, task.options, (progress) => post({ progress }));
  } finally {
    caller.db.$client.close();
  }
}

parentPort?.on("message", async ([task, directory]: [Task, string]) =>
  post({ done: await run(task, directory) }),
);
