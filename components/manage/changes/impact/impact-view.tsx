"use client";

import { Play, Square } from "lucide-react";
import { useState, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { Recording } from "@/lib/services/evaluation/calls/recording";
import type { EnteredEntity } from "@/lib/services/evaluation/past/entered-attributes";
import { useStatus } from "../../../shared/session/status";
import { EditingNeeds } from "../../../shared/session/visitor";
import { Button } from "../../../ui/button";
import { Field } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Notice } from "../../../ui/notice";
import { Panel } from "../../../ui/panel";
import { ChangesPage } from "../changes-page";
import { EnteredPanel } from "./entered-panel";
import { ImpactReport } from "./impact-report";
import { RecordingPanel } from "./recording-panel";
import { headlineOf, movesOf } from "./summary";
import { useReplay, type ReplayRun } from "./use-replay";

function Caveats({ run: { state, total, impact, error, between } }: { run: ReplayRun }): ReactNode {
  const { revision, release } = useStatus();
  const { replayed, withoutTotals, skipped } = impact;
  const [firstSkipped] = skipped.listed;

  return (
    <>
      {error && <Notice tone="bad">{error}</Notice>}
      {state === "cancelled" && (
        <Notice tone="warn">
          Cancelled after {replayed.toLocaleString("en")} of {total?.toLocaleString("en") ?? "the"}{" "}
          documents. These figures are for those alone.
        </Notice>
      )}
      {state === "done" && (revision !== between.revision || release !== between.release) && (
        <Notice tone="warn">The setup has changed since. Replay again.</Notice>
      )}
      {withoutTotals > 0 && state !== "running" && (
        <p className="text-muted">
          The totals leave out {countWording(withoutTotals, "document")} without one currency on
          both sides.
        </p>
      )}
      {firstSkipped && (
        <Notice tone="warn">
          {countWording(skipped.count, "document")} could not be replayed. {firstSkipped.name}:{" "}
          {firstSkipped.error}
        </Notice>
      )}
    </>
  );
}

interface ImpactViewProps {
  recording: Recording & { count: number };
  entered: EnteredEntity[];
}

export function ImpactView({ recording, entered }: ImpactViewProps): ReactNode {
  const { changesNotLive } = useStatus();
  const [day, setDay] = useState("");
  const { run, start, cancel } = useReplay(day || undefined);
  const impact = run?.impact;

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
              : "Each sample and past document is completed on live and on the whole draft. Nothing is booked or used up."}
          </p>

          {changesNotLive > 0 && (
            <Field
              label="As of"
              hint="Leave it empty for each order’s own date. With a day, every order is placed on that day."
            >
              <TextInput type="date" className="w-40" value={day} onChange={setDay} />
            </Field>
          )}

          {run?.state === "running" && (
            <div className="flex items-center gap-3">
              <progress
                aria-label="Documents replayed"
                value={run.impact.replayed}
                max={run.total ?? 1}
                className="h-2 flex-1 overflow-hidden rounded-full bg-line [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-line [&::-webkit-progress-value]:bg-accent"
              />
              <span className="text-xs text-muted tabular-nums">
                {run.impact.replayed.toLocaleString("en")} of{" "}
                {run.total?.toLocaleString("en") ?? "…"}
              </span>
            </div>
          )}

          <p role="status" aria-label="Impact" className="text-base font-semibold empty:hidden">
            {run && run.state !== "running" && run.impact.replayed > 0 && headlineOf(run.impact)}
          </p>
          {run && run.state !== "running" && <p className="empty:hidden">{movesOf(run.impact)}</p>}
          {run && <Caveats run={run} />}
        </div>
      </Panel>

      {run && impact && impact.changed.count > 0 && (
        <ImpactReport impact={impact} between={run.between} />
      )}

      <EnteredPanel entities={entered} />

      <EditingNeeds permission="administer">
        <RecordingPanel {...recording} />
      </EditingNeeds>
    </ChangesPage>
  );
}
