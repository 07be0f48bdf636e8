"use client";

import { ChevronRight, RotateCcw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { ChangesScreen } from "@/lib/services/changes/releases/queries";
import { Pager } from "../../shared/lists/pager";
import { EditButton } from "../../shared/session/visitor";
import { Badge } from "../../ui/badge";
import { LinkButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Panel } from "../../ui/panel";
import { RestoreDialog } from "./restore-dialog";

/** Every run of Generate, newest first, each with its log. */
export function History({
  history,
  liveRelease,
}: Pick<ChangesScreen, "history" | "liveRelease">): ReactNode {
  const [restoring, setRestoring] = useState<number | null>(null);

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

              {run.release !== null && (
                <div className="mb-3 ml-10 flex gap-2 empty:hidden">
                  {run.release > 1 && (
                    <LinkButton href={hrefOf("/changes", { view: "compare", to: run.release })}>
                      Compare
                    </LinkButton>
                  )}
                  {run.release !== liveRelease && (
                    <EditButton
                      needs="generate"
                      icon={RotateCcw}
                      onClick={() => setRestoring(run.release)}
                    >
                      Restore release {run.release}
                    </EditButton>
                  )}
                </div>
              )}
            </details>
          </li>
        ))}
      </ul>

      <Pager paging={history} param="historyPage" />
      {restoring !== null && (
        <RestoreDialog
          release={restoring}
          live={liveRelease}
          approvals={history.rows.find(({ release }) => release === restoring)?.approvals}
          onClose={() => setRestoring(null)}
        />
      )}
    </Panel>
  );
}
