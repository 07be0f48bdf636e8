import { parse } from "@/lib/engine/model/problems";
import { analysisSchema } from "@/lib/services/changes/history/analyses";
import { dataDirectory } from "@/lib/services/core/environment";
import { logError } from "@/lib/services/core/log";
import { toResult, type Result } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import { runTask } from "./run-task";

/** How the latest run of one kind stands. Its result is in the database. */
export interface RunState {
  state: "none" | "running" | "done" | "cancelled" | "failed";
  /** From 0 to 1. */
  share: number;
  error?: string;
}

// Next may load this module more than once in a process.
const shared = globalThis as {
  orderwrightRuns?: Map<string, { run: RunState; stop: AbortController }>;
};
const runs = (shared.orderwrightRuns ??= new Map<
  string,
  { run: RunState; stop: AbortController }
>());

const keyOf = (kind: string): string => `${kind} ${dataDirectory()}`;

export function stateOfRun(kind: string): RunState {
  return runs.get(keyOf(kind))?.run ?? { state: "none", share: 0 };
}

export function cancelRun(kind: string): RunState {
  const { run, stop } = runs.get(keyOf(kind)) ?? {};

  if (run?.state === "running") {
    run.state = "cancelled";
    stop?.abort();
  }
  return stateOfRun(kind);
}

/** There is one run of each kind for everybody, so a new one takes the place of one that is going on. */
export function startRun({ actor }: Caller, input: unknown): Result<RunState> {
  return toResult(() => {
    const options = parse(analysisSchema, input);
    const run: RunState = { state: "running", share: 0 };
    const stop = new AbortController();

    cancelRun(options.kind);
    runs.set(keyOf(options.kind), { run, stop });

    function fail(error: string): void {
      if (run.state === "running") Object.assign(run, { state: "failed", error });
    }

    runTask<Result<null>>(
      { actor, action: "analyse", options },
      { signal: stop.signal, onProgress: ({ share }) => (run.share = share) },
    ).then(
      (result) => (result.ok ? (run.state = "done") : fail(result.problems[0]?.text ?? "")),
      (error: unknown) => {
        if (!stop.signal.aborted) logError(error);
        fail("The run ended early. The server’s log says why.");
      },
    );

    return run;
  });
}
