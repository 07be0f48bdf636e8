import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useTransition } from "react";
import { hrefOf, type Params } from "@/lib/href";
import type { RunState } from "@/lib/server/threads/analyses";
import type { AnalysisKind } from "@/lib/services/changes/history/analyses";
import { fetchJson } from "../session/fetch-json";

const POLL_MILLISECONDS = 400;

export interface Run extends RunState {
  start: (options?: Params) => void;
  cancel: () => void;
}

async function send(method: string, params: Params): Promise<RunState> {
  try {
    const response = await fetch(hrefOf("/api/ui/runs", params), { method });
    const body = (await response.json()) as RunState & { detail: string };

    return response.ok ? body : { state: "failed", share: 0, error: body.detail };
  } catch {
    return { state: "failed", share: 0, error: "The server did not answer. Try again." };
  }
}

/**
 * Follows a long run on the server, and loads the page again for its result. The run goes on when
 * the page is left. With `isDue`, it starts by itself, once.
 */
export function useRun(kind: AnalysisKind, isDue = false): Run {
  const router = useRouter();
  const client = useQueryClient();
  const [isLoading, startLoading] = useTransition();
  const queryKey = ["run", kind];

  const { data } = useQuery({
    queryKey,
    queryFn: ({ signal }) => fetchJson<RunState>("/api/ui/runs", { kind }, signal),
    refetchInterval: ({ state }) => state.data?.state === "running" && POLL_MILLISECONDS,
    gcTime: 0,
  });

  const wasRunning = useRef(false);

  async function ask(method: string, options?: Params): Promise<void> {
    await client.cancelQueries({ queryKey });
    client.setQueryData(queryKey, await send(method, { ...options, kind }));
  }

  const isFirst = useRef(true);

  const follow = useEffectEvent((state: RunState["state"]) => {
    if (state === "done" && wasRunning.current) startLoading(() => router.refresh());
    if (isFirst.current && isDue && state !== "running") void ask("POST");

    wasRunning.current = state === "running";
    isFirst.current = false;
  });

  useEffect(() => void (data && follow(data.state)), [data]);

  const { state = isDue ? "running" : "none", share = 0, error } = data ?? {};

  return {
    state: isLoading ? "running" : state,
    share: isLoading ? 1 : share,
    error,
    start: (options) => void ask("POST", options),
    cancel: () => void ask("DELETE"),
  };
}
