import { useEffect, useRef, useState } from "react";
import type { ReplayBatch } from "@/lib/services/changes/impact/replay-documents";
import type { Result } from "@/lib/services/core/result";
import { attempt, problemText } from "../../../shared/editing/attempt";
import { fetchJson } from "../../../shared/session/fetch-json";
import { useStatus } from "../../../shared/session/status";
import { addToImpact, NO_IMPACT, type Impact } from "./summary";

export interface ReplayRun {
  /** The draft and the release that are compared, and the day if one was chosen. */
  between: { revision: number; release: number; day?: string };
  state: "running" | "done" | "cancelled" | "failed";
  total?: number;
  impact: Impact;
  error?: string;
}

/** Asks for one short batch after another. The server keeps no state, so cancelling just stops asking. */
export function useReplay(day?: string): {
  run?: ReplayRun;
  start: () => void;
  cancel: () => void;
} {
  const { revision, release } = useStatus();
  const [run, setRun] = useState<ReplayRun>();
  const running = useRef<AbortController>(undefined);

  useEffect(() => () => running.current?.abort(), []);

  async function replay(signal: AbortSignal): Promise<void> {
    let now: ReplayRun = {
      between: { revision, release, day },
      state: "running",
      impact: NO_IMPACT,
    };

    while (now.state === "running") {
      setRun(now);

      const params = { ...now.between, position: now.impact.replayed };
      const result = await attempt(() =>
        fetchJson<Result<ReplayBatch>>("/api/ui/impact", params, signal),
      );
      if (signal.aborted) return;

      if (result.ok) {
        const { total, documents } = result.value;
        const isDone = documents.length === 0 || params.position + documents.length >= total;
        now = {
          ...now,
          total,
          impact: addToImpact(now.impact, documents),
          state: isDone ? "done" : "running",
        };
      } else {
        now = { ...now, state: "failed", error: problemText(result) };
      }
    }

    setRun(now);
  }

  return {
    run,

    start() {
      running.current?.abort();
      running.current = new AbortController();
      void replay(running.current.signal);
    },

    cancel() {
      running.current?.abort();
      setRun((now) => now && { ...now, state: "cancelled" });
    },
  };
}
