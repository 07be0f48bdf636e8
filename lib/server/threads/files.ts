import type { Result } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import type { ExportedFile, ExportInput } from "@/lib/services/imports/export-file";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport, Progress } from "@/lib/services/imports/report";
import { runTask } from "./run-task";
import type { Task } from "./worker";

// Next may load this module more than once in a process, and all copies share one queue.
const shared = globalThis as { orderwrightFileQueue?: Promise<unknown> };

/** One at a time, so that several large files cannot add up. One that nobody waits for any more is dropped. */
function enqueue<Done>(
  task: Task,
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Done> {
  const turn = (shared.orderwrightFileQueue ?? Promise.resolve()).then(() => {
    signal.throwIfAborted();
    return runTask<Done>(task, { onProgress });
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
