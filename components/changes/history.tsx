"use client";

import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { ChangesScreen } from "@/lib/services/releases/queries";
import { useUrl } from "../shell/use-url";
import { Badge } from "../ui/badge";
import { cn } from "../ui/cn";
import { Pager } from "../ui/pager";
import { Panel } from "../ui/panel";

/** Every run of Generate, newest first, each with its log. */
export function History({
  history,
  liveRelease,
  scope,
}: Pick<ChangesScreen, "history" | "liveRelease" | "scope">): ReactNode {
  const url = useUrl();

  return (
    <Panel title="Generation log">
      <ul className="divide-y">
        {history.rows.map((run, index) => (
          <li key={run.id}>
            <details open={index === 0 && history.page === 1} className="group">
              <summary className="flex list-none items-start gap-2 px-4 py-2.5">
                <ChevronRight className="mt-0.5 text-muted group-open:rotate-90" />
                <span className="shrink-0 font-medium">
                  {run.release === null ? "No release" : `Release ${run.release}`}
                </span>
                {run.release === liveRelease && <Badge tone="good">Live</Badge>}
                {run.release === null && <Badge tone="bad">Failed</Badge>}
                <span className="min-w-0 flex-1 text-muted">
                  {[run.scope, run.note].filter(Boolean).join(" · ")}
                </span>
                <span className="shrink-0 text-xs leading-5 text-muted">
                  {run.by}, {run.at}
                </span>
              </summary>

              <ol
                aria-label="Log"
                className="mx-4 mb-3 ml-10 space-y-0.5 rounded-md bg-subtle px-3 py-2 text-xs"
              >
                {run.log.map(({ level, text }, line) => (
                  <li
                    key={line}
                    className={cn(
                      level === "error" && "font-medium text-bad",
                      level === "warning" && "font-medium text-warn",
                    )}
                  >
                    {{ info: "", warning: "Warning: ", error: "Error: " }[level]}
                    {text}
                  </li>
                ))}
              </ol>
            </details>
          </li>
        ))}
      </ul>

      <Pager paging={history} onChange={(page) => url.open({ ...scope, page })} />
    </Panel>
  );
}
