"use client";

import { Download, FileX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describeRows, OUTCOME_NAMES, type Outcome } from "@/lib/exchange/report-wording";
import type { ImportReport } from "@/lib/services/imports/report";
import { Pager, useLocalPage } from "../../../shared/lists/pager";
import { IconButton } from "../../../ui/button";
import { cn } from "../../../ui/cn";
import { EmptyState } from "../../../ui/empty-state";
import { Segmented } from "../../../ui/toggles";
import { saveFile } from "./send-file";

const PAGE_SIZE = 15;
const OUTCOMES = Object.keys(OUTCOME_NAMES) as Outcome[];

async function downloadReport({ entries }: ImportReport): Promise<void> {
  const { writeCsv } = await import("@/lib/exchange/csv");
  const { fitCells } = await import("@/lib/exchange/long-cells");

  const rows = OUTCOMES.flatMap((outcome) =>
    entries[outcome].map(({ sheet = "", rows: numbers = [], title, text = "", remark = "" }) => [
      sheet,
      numbers.join(" "),
      OUTCOME_NAMES[outcome],
      title,
      text,
      remark,
    ]),
  );

  const headings = ["Sheet", "Row", "Outcome", "What", "Details", "To do"];
  saveFile("import-report.csv", `\uFEFF${writeCsv(fitCells([headings, ...rows]))}`);
}

/** The entries of a report, one outcome at a time. */
export function Outcomes({ report }: { report: ImportReport }): ReactNode {
  const { counts, entries } = report;
  const present = OUTCOMES.filter((outcome) => counts[outcome] > 0);

  const [outcome, setOutcome] = useState(present[0]);
  const paging = useLocalPage(outcome ? entries[outcome] : [], PAGE_SIZE);
  if (!outcome) return <EmptyState icon={FileX} title="The file has no rows under its headings" />;

  function choose(next: Outcome): void {
    setOutcome(next);
    paging.turnTo(1);
  }

  const tabs = present.map((each) => [
    each,
    `${OUTCOME_NAMES[each]} ${counts[each].toLocaleString("en")}`,
  ]);

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2 px-4 pb-3">
        <Segmented
          label="Outcome"
          value={outcome}
          options={Object.fromEntries(tabs) as Record<Outcome, string>}
          onChange={choose}
        />
        <IconButton
          label="Download the report"
          icon={Download}
          onClick={() => void downloadReport(report)}
        />
      </div>

      <ul aria-label={OUTCOME_NAMES[outcome]} className="divide-y border-t">
        {paging.rows.map((entry, index) => (
          <li key={index} className="flex gap-3 px-4 py-1.5">
            {entry.rows && (
              <span className="w-20 shrink-0 text-xs leading-5 text-muted tabular-nums first-letter:uppercase">
                {describeRows(entry)}
              </span>
            )}
            <div className="min-w-0">
              <p className="font-medium first-letter:uppercase">{entry.title}</p>
              <p className={cn("text-xs", outcome === "refused" ? "text-bad" : "text-muted")}>
                {entry.text}
              </p>
              {entry.loses && (
                <p className="text-xs text-warn">Takes away {entry.loses.join(", ")}</p>
              )}
              {entry.remark && <p className="text-xs text-warn">{entry.remark}</p>}
            </div>
          </li>
        ))}
      </ul>

      {counts[outcome] > paging.total && (
        <p className="border-t px-4 py-2 text-xs text-muted">
          The first {paging.total} are listed.
        </p>
      )}
      <Pager paging={paging} />
    </>
  );
}
