"use client";

import { useState, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { Analysis } from "@/lib/services/changes/history/analyses";
import type { ImpactReport as Report } from "@/lib/services/changes/impact/measure-impact";
import type { Recording } from "@/lib/services/evaluation/calls/recording";
import { RunButton, RunStatus } from "../../../shared/runs/run-status";
import { useRun } from "../../../shared/runs/use-run";
import { useStatus } from "../../../shared/session/status";
import { EditingNeeds } from "../../../shared/session/visitor";
import { Field } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Link } from "../../../ui/link";
import { Notice } from "../../../ui/notice";
import { Panel } from "../../../ui/panel";
import { ChangesPage } from "../changes-page";
import { ImpactReport } from "./impact-report";
import { RecordingPanel } from "./recording-panel";

function Summary({ headline, moves, withoutTotals, skipped }: Report): ReactNode {
  const [firstSkipped] = skipped.listed;

  return (
    <>
      <p role="status" aria-label="Impact" className="text-base font-semibold">
        {headline}
      </p>
      {moves && <p>{moves}</p>}

      {withoutTotals > 0 && (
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
  last?: Analysis<Report>;
}

export function ImpactView({ recording, last }: ImpactViewProps): ReactNode {
  const { changesNotLive } = useStatus();
  const run = useRun("impact");

  const analysis = changesNotLive > 0 ? last : undefined;
  const report = run.state === "running" ? undefined : analysis?.result;
  const [day, setDay] = useState(analysis?.result.between.day ?? "");

  return (
    <ChangesPage>
      <Panel
        title="What the draft would do to past orders"
        actions={
          <RunButton
            run={run}
            analysis={analysis}
            verb="Replay"
            options={{ day }}
            disabled={changesNotLive === 0}
          />
        }
      >
        <div className="space-y-3 p-4">
          {changesNotLive === 0 ? (
            <p className="text-muted">The draft is the same as live, so nothing would change.</p>
          ) : (
            <>
              <p className="text-muted">
                Each sample and past order is completed on live and on the whole draft, from{" "}
                <Link href="/past-orders" className="link underline">
                  what people enter
                </Link>
                . Nothing is booked or used up.
              </p>
              <Field
                label="As of"
                hint="Leave it empty for each order’s own date. With a day, every order is placed on that day."
              >
                <TextInput type="date" className="w-40" value={day} onChange={setDay} />
              </Field>
            </>
          )}

          <RunStatus run={run} analysis={analysis} />
          {report && <Summary {...report} />}
        </div>
      </Panel>

      {report && report.changed.count > 0 && <ImpactReport {...report} />}

      <EditingNeeds permission="administer">
        <RecordingPanel {...recording} />
      </EditingNeeds>
    </ChangesPage>
  );
}
