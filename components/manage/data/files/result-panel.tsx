"use client";

import type { ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import { describeLosses } from "@/lib/exchange/report-wording";
import { hrefOf } from "@/lib/href";
import type { ImportReport, Progress } from "@/lib/services/imports/report";
import { Button, LinkButton } from "../../../ui/button";
import { Notice } from "../../../ui/notice";
import { Panel } from "../../../ui/panel";
import { Outcomes } from "./outcomes";
import type { ImportSession } from "./use-import";
import { GuessButtons, RefusedButtons, WaysOn } from "./ways-on";

const STAGES: Record<Progress["stage"], string> = {
  reading: "Reading the file",
  checking: "Checking the rows",
  saving: "Saving",
};

function changeCount({ counts }: ImportReport): number {
  return counts.added + counts.changed + counts.removed + counts.also;
}

function Problem({
  problem: { text, option, choices = {} },
  session,
}: {
  problem: NonNullable<ImportReport["problem"]>;
  session: ImportSession;
}): ReactNode {
  if (!option) return <Notice tone="bad">{text}</Notice>;

  return (
    <Notice tone="warn">
      <p>
        {text} {option === "as" && "Choose that under “The file holds”."}
      </p>
      <div className="mt-2 flex flex-wrap gap-2 text-ink empty:hidden">
        {Object.entries(choices).map(([value, meaning]) => (
          <Button key={value} onClick={() => session.change({ [option]: value })}>
            {meaning}
          </Button>
        ))}
      </div>
    </Notice>
  );
}

/** Where to see what an import has done. */
function nextStep({ kind }: ImportReport): { href: string; label: string } {
  if (kind?.lands === "draft") return { href: "/changes", label: "Review the changes" };
  if (kind?.group === "Records")
    return { href: hrefOf("/data", { object: kind.code }), label: "See the records" };
  if (kind?.code === "supply-demand")
    return { href: "/availability/supply", label: "See the stock" };

  return kind?.code.startsWith("past-")
    ? { href: "/past-orders", label: "See how the rules fit" }
    : { href: "/data?view=conversions", label: "See the conversions" };
}

function Verdict({ report, session }: { report: ImportReport; session: ImportSession }): ReactNode {
  const { problem, counts, kind, committed } = report;
  const step = nextStep(report);

  if (problem) return <Problem problem={problem} session={session} />;

  if (committed) {
    const actions = (
      <>
        <LinkButton href={step.href}>{step.label}</LinkButton>
        <Button onClick={session.reset}>Import another file</Button>
      </>
    );

    return (
      <Notice tone="good" actions={actions}>
        Imported.{" "}
        {kind?.lands === "draft"
          ? "The changes are in the draft, and go live when you generate."
          : "It has taken effect."}
        {counts.refused > 0 && " The refused rows were left out."}
        {report.isRemembered && " Your choices are remembered for files with the same headings."}
      </Notice>
    );
  }

  if (!report.isSound) {
    return (
      <Notice tone="bad">
        Some rows are refused, so nothing can be imported yet. Correct the file and choose it again,
        or use one of the choices below.
      </Notice>
    );
  }

  if (changeCount(report) === 0)
    return (
      counts.unchanged > 0 && (
        <Notice>All of this is here already. There is nothing to import.</Notice>
      )
    );
  return (
    <p className="text-muted">
      {kind?.lands === "draft"
        ? `This goes into the draft, for review.${kind.code === "ebs-listing" ? " Each row of the listing is counted once." : ""}`
        : "This takes effect at once, without Generate."}
    </p>
  );
}

export function ResultPanel({ session }: { session: ImportSession }): ReactNode {
  const { report, progress, error, change } = session;
  const isOpen = report && !report.committed;
  const fixed = Object.entries(session.options.set ?? {}).map((pair) => pair.join(" is "));
  const canImport = isOpen && report.isSound && !error && changeCount(report) > 0;

  const importButton = canImport && (
    <Button
      variant="primary"
      busy={progress !== undefined}
      className="mr-2"
      onClick={session.commit}
    >
      Import
    </Button>
  );

  return (
    <Panel title={report?.committed ? "What it did" : "What it will do"} actions={importButton}>
      <div aria-busy={progress !== undefined}>
        <div className="space-y-2.5 p-4 pb-3">
          {progress && (
            <label className="block text-xs text-muted">
              {STAGES[progress.stage]}…
              <progress
                value={progress.stage === "reading" ? undefined : progress.share}
                className="mt-1 block h-1.5 w-full accent-accent"
              />
            </label>
          )}

          {error && (
            <Notice tone="bad" actions={<Button onClick={() => change({})}>Check it again</Button>}>
              {error}
            </Notice>
          )}

          {report && !progress && !error && <Verdict report={report} session={session} />}
          {isOpen && <GuessButtons report={report} session={session} />}

          {isOpen && session.isRecalled && (
            <Notice actions={<Button onClick={session.startAfresh}>Start afresh</Button>}>
              Read with the choices of the last file that had these headings.
              {fixed.length > 0 && ` In all rows, ${fixed.join(", ")}.`}
            </Notice>
          )}

          {report && report.losses.length > 0 && (
            <Notice tone="warn">
              This {report.committed ? "took" : "takes"} away {describeLosses(report.losses)}.
            </Notice>
          )}
          {isOpen && report.counts.removed > 0 && (
            <Notice tone="warn">
              This removes {countWording(report.counts.removed, "row")}. See Removed, below.
            </Notice>
          )}

          {report?.notices.map((notice) => (
            <Notice key={notice} tone="warn">
              {notice}
            </Notice>
          ))}

          {isOpen && <WaysOn report={report} session={session} />}
          {report && <RefusedButtons report={report} session={session} />}
        </div>

        {report && !report.problem && <Outcomes key={report.fingerprint} report={report} />}
      </div>
    </Panel>
  );
}
