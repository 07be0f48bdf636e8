"use client";

import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describeMissing } from "@/lib/exchange/report-wording";
import type { ImportReport } from "@/lib/services/imports/report";
import type { ColumnMatch } from "@/lib/services/imports/table-view";
import { Button } from "../../../ui/button";
import { Checkbox } from "../../../ui/toggles";
import { readingAs } from "./column-choices";
import { FixedValue } from "./fixed-values";
import type { ImportSession } from "./use-import";
import { ValuesDialog } from "./values-dialog";

interface Props {
  report: ImportReport;
  session: ImportSession;
}

function hasRefusedRows({ entries }: ImportReport): boolean {
  return entries.refused.some(({ rows }) => rows);
}

export function RefusedButtons({ report, session }: Props): ReactNode {
  const [open, setOpen] = useState<ColumnMatch>();
  // While a column is lacking, the values of the others are not at fault.
  const matches =
    report.committed || report.table?.missing.length ? [] : (report.table?.matches ?? []);
  if (!hasRefusedRows(report)) return null;

  return (
    <div className="flex flex-wrap gap-2">
      {matches
        .filter(({ column, refused }) => column && refused.length > 0)
        .map((match) => (
          <Button key={match.letter} onClick={() => setOpen(match)}>
            Explain the values of {match.heading || `column ${match.letter}`}
          </Button>
        ))}

      <Button
        icon={Download}
        disabled={session.progress !== undefined}
        onClick={session.downloadRefused}
      >
        Download the refused rows
      </Button>

      {open && <ValuesDialog match={open} session={session} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

/** A click for each column that is left out as only a guess. */
export function GuessButtons({ report, session: { options, change } }: Props): ReactNode {
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {report.table?.matches.map(
        ({ resembles, ...match }) =>
          resembles &&
          !options.newFields?.[match.letter] && (
            <Button key={match.letter} onClick={() => change(readingAs(options, match, resembles))}>
              Read {match.heading} as {resembles}
            </Button>
          ),
      )}
    </div>
  );
}

/** The choices that this file calls for. A clean file calls for none. */
export function WaysOn({ report, session }: Props): ReactNode {
  const { options, change } = session;
  const { kind, table, missingRecords } = report;

  const labels = {
    createRecords:
      missingRecords.length > 0 && `Create the missing ${describeMissing(missingRecords)}`,
    allowUnknown:
      report.hasUnknown &&
      (options.allowUnknown || !options.createRecords || !report.isSound) &&
      "Keep the keys of the missing records: I will import those records later",
    keepNull: report.hasNulls && "Keep NULL, (null) and \\N as text",
    enteredOnly:
      kind?.code.startsWith("past-") &&
      "Entered values only: the file has what people typed, and no defaults",
    skipRefused: hasRefusedRows(report) && "Leave the refused rows out, and import the rest",
    replace: kind?.replaces && `Also remove ${kind.replaces}`,
  };

  return (
    <fieldset disabled={session.isCommitting} className="min-w-0 empty:hidden">
      {table?.missing.map((name) => (
        <div key={name} className="mb-2.5">
          <FixedValue name={name} session={session} />
        </div>
      ))}

      {(Object.keys(labels) as (keyof typeof labels)[]).map(
        (option) =>
          labels[option] && (
            <Checkbox
              key={option}
              label={labels[option]}
              checked={options[option] ?? false}
              onChange={(checked) => change({ [option]: checked })}
            />
          ),
      )}
    </fieldset>
  );
}
