"use client";

import { Play, Square } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { Recording } from "@/lib/services/calls/recording";
import { EditingNeeds } from "../access/visitor";
import { ChangesPage } from "../changes/changes-page";
import { useStatus } from "../shell/status";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Panel } from "../ui/panel";
import { ImpactReport } from "./impact-report";
import { RecordingPanel } from "./recording-panel";
import { summarize } from "./summary";
import { useReplay, type ReplayRun } from "./use-replay";

function Caveats({
  run: { state, total, documents, error, between },
}: {
  run: ReplayRun;
}): ReactNode {
  const { revision, release } = useStatus();
  const skipped = documents.filter((document) => document.error);
  const converted = documents.filter(
    ({ differences, totals }) => differences.length > 0 && !totals,
  ).length;

  return (
    <>
      {error && <Notice tone="bad">{error}</Notice>}
      {state === "cancelled" && (
        <Notice tone="warn">
          Cancelled after {documents.length} of {total ?? "the"} documents. These figures are for
          those alone.
        </Notice>
      )}
      {state === "done" && (revision !== between.revision || release !== between.release) && (
        <Notice tone="warn">The setup has changed since. Replay again.</Notice>
      )}
      {converted > 0 && state !== "running" && (
        <p className="text-muted">
          The totals leave out {countWording(converted, "document")} without one currency on both
          sides.
        </p>
      )}
      {skipped[0] && (
        <Notice tone="warn">
          {countWording(skipped.length, "document")} could not be replayed. {skipped[0].name}:{" "}
          {skipped[0].error}
        </Notice>
      )}
    </>
  );
}

export function ImpactView({ recording }: { recording: Recording & { count: number } }): ReactNode {
  const { changesNotLive } = useStatus();
  const { run, start, cancel } = useReplay();
  const impact = useMemo(() => run && summarize(run.documents), [run]);

  const action =
    run?.state === "running" ? (
      <Button icon={Square} onClick={cancel}>
        Cancel
      </Button>
    ) : (
      <Button variant="primary" icon={Play} disabled={changesNotLive === 0} onClick={start}>
        {run ? "Replay again" : "Replay"}
      </Button>
    );

  return (
    <ChangesPage>
      <Panel title="What the draft would do to past orders" actions={action}>
        <div className="space-y-3 p-4">
          <p className="text-muted">
            {changesNotLive === 0
              ? "The draft is the same as live, so nothing would change."
              : "Each sample and past document is completed as of today, on live and on the whole draft. Nothing is booked or used up."}
          </p>

          {run?.state === "running" && (
            <div className="flex items-center gap-3">
              <progress
                aria-label="Documents replayed"
                value={run.documents.length}
                max={run.total ?? 1}
                className="h-2 flex-1 overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent"
              />
              <span className="text-xs text-muted tabular-nums">
                {run.documents.length} of {run.total ?? "…"}
              </span>
            </div>
          )}

          <p role="status" aria-label="Impact" className="text-base font-semibold empty:hidden">
            {run && run.state !== "running" && run.documents.length > 0 && impact?.headline}
          </p>
          {run && <Caveats run={run} />}
        </div>
      </Panel>

      {run && impact && impact.changed.length > 0 && (
        <ImpactReport impact={impact} between={run.between} />
      )}

      <EditingNeeds permission="administer">
        <RecordingPanel {...recording} />
      </EditingNeeds>
    </ChangesPage>
  );
}
