"use client";

import { CircleCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Severity } from "@/lib/engine/checks/finding";
import { countWording } from "@/lib/engine/model/wording";
import type { FindingView } from "@/lib/services/changes/checks/findings";
import { Badge, type Tone } from "../../ui/badge";
import { Link } from "../../ui/link";
import { Checkbox } from "../../ui/toggles";
import { Pager, useLocalPage } from "../lists/pager";
import { FixButton } from "./fix-button";

export const SEVERITIES: Record<Severity, { label: string; tone: Tone }> = {
  error: { label: "Error", tone: "bad" },
  warning: { label: "Warning", tone: "warn" },
  note: { label: "Note", tone: "neutral" },
};

/** Errors and warnings, and the notes on request. */
export function FindingList({ findings }: { findings: FindingView[] }): ReactNode {
  const [showsNotes, setShowsNotes] = useState(false);

  const grave = findings.filter(({ severity }) => severity !== "note");
  const notes = findings.length - grave.length;
  const paging = useLocalPage(showsNotes ? findings : grave, 8);

  return (
    <>
      <div className="flex items-center justify-between px-4 py-1.5 empty:hidden">
        {grave.length === 0 && (
          <p className="flex h-8 items-center gap-2">
            <CircleCheck className="text-good" /> The checks find no error and no warning.
          </p>
        )}
        {notes > 0 && (
          <Checkbox
            label={`Show ${countWording(notes, "note")}`}
            checked={showsNotes}
            onChange={setShowsNotes}
          />
        )}
      </div>

      <ul aria-label="Findings" className="divide-y empty:hidden">
        {paging.rows.map((finding, index) => (
          <li
            key={index}
            className="grid grid-cols-[4.5rem_1fr_auto] items-start gap-2 px-4 py-2.5"
          >
            <span>
              <Badge tone={SEVERITIES[finding.severity].tone}>
                {SEVERITIES[finding.severity].label}
              </Badge>
            </span>

            <div className="min-w-0">
              <Link href={finding.href} className="font-medium hover:underline">
                {finding.title}
              </Link>
              <p>{finding.text}</p>
            </div>
            <FixButton finding={finding} />
          </li>
        ))}
      </ul>

      <Pager paging={paging} />
    </>
  );
}
