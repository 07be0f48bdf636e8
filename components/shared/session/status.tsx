"use client";

import { useQuery } from "@tanstack/react-query";
import { createContext, use, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { Status } from "@/lib/services/setup/status";
import { LinkButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { fetchJson } from "./fetch-json";
import { noticeBuild } from "./upgrade";
import { useMay } from "./visitor";

const POLL_MILLISECONDS = 20_000;

const StatusContext = createContext<Status>({ release: 0, revision: 0, changesNotLive: 0 });

async function fetchStatus(signal?: AbortSignal): Promise<Status> {
  const { build, ...status } = await fetchJson<Status & { build?: string }>(
    "/api/ui/status",
    {},
    signal,
  );

  noticeBuild(build);
  return status;
}

/** `rendered` is new after each write from this page. Polling catches other people's writes. */
export function StatusProvider({
  rendered,
  children,
}: {
  rendered: Status;
  children: ReactNode;
}): ReactNode {
  const { data } = useQuery({
    queryKey: ["status", rendered],
    queryFn: ({ signal }) => fetchStatus(signal),
    initialData: rendered,
    refetchInterval: POLL_MILLISECONDS,
  });

  return <StatusContext value={data}>{children}</StatusContext>;
}

export function useStatus(): Status {
  return use(StatusContext);
}

export function DraftStatus({ withButton }: { withButton: boolean }): ReactNode {
  const { release, changesNotLive } = useStatus();
  const mayGenerate = useMay("generate");
  const pending = changesNotLive > 0;

  return (
    <div className="ml-auto flex shrink-0 items-center gap-3">
      <p
        role="status"
        className={cn("flex items-center gap-2", pending ? "font-medium text-warn" : "text-muted")}
      >
        <span className={cn("size-2 rounded-full", pending ? "border-2 border-warn" : "bg-good")} />
        {pending
          ? `${countWording(changesNotLive, "change")} not live`
          : `All live in release ${release}`}
      </p>

      {pending && withButton && (
        <LinkButton href="/changes">{mayGenerate ? "Review and generate" : "Review"}</LinkButton>
      )}
    </div>
  );
}
