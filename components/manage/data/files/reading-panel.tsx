"use client";

import type { ReactNode } from "react";
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, SEPARATORS } from "@/lib/exchange/choices";
import { MOST_ROWS_ABOVE } from "@/lib/exchange/limits";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport } from "@/lib/services/imports/report";
import { Field } from "../../../ui/field";
import { Panel } from "../../../ui/panel";
import { Choice, Picker } from "../../../ui/picker";
import { NO_COLUMN_CHOICES } from "./column-choices";
import { ColumnMatches } from "./column-matches";
import { FixedValues } from "./fixed-values";
import type { ImportSession } from "./use-import";

/** What was detected about a file. Each part can be changed. */
export function ReadingPanel({
  report,
  session,
}: {
  report: ImportReport;
  session: ImportSession;
}): ReactNode {
  const { options, change } = session;
  const { file, table } = report;

  const taken = [...(table?.missing ?? []), ...(table?.matches ?? []).map(({ column }) => column)];
  const lacking = table?.columns.filter((name) => !taken.includes(name)) ?? [];

  // Reading the file another way changes its headings, so the choices about them are reset.
  const reread = (changed: ImportInput): void =>
    change({ headerRow: undefined, ...NO_COLUMN_CHOICES, ...changed });
  const rowNumbers = Array.from({ length: MOST_ROWS_ABOVE }, (_, index) => ({
    value: String(index + 1),
    label: `Row ${index + 1}`,
  }));

  return (
    <Panel title="How it is read">
      <fieldset disabled={session.isCommitting} className="min-w-0">
        <div className="grid grid-cols-2 gap-3 p-4">
          {(!file || file.encoding) && (
            <Field label="Encoding">
              <Choice<string>
                value={options.encoding ?? file?.encoding}
                options={ENCODINGS}
                onChange={(encoding) => change({ encoding })}
                onClear={() => change({ encoding: undefined })}
              />
            </Field>
          )}

          {(file?.format ?? "csv") === "csv" && (
            <Field label="Separator">
              <Choice
                value={options.separator ?? file?.separator}
                options={SEPARATORS}
                onChange={(separator) => reread({ separator })}
              />
            </Field>
          )}

          {table?.sheet && (
            <Field label="Sheet">
              <Picker
                value={table.sheet}
                options={table.sheets.map((name) => ({ value: name, label: name }))}
                onChange={(sheet) => reread({ sheet })}
              />
            </Field>
          )}

          {table && (
            <>
              <Field label="Headings">
                <Picker
                  value={String(table.headerRow)}
                  options={rowNumbers}
                  onChange={(row) => reread({ headerRow: Number(row) })}
                />
              </Field>
              <Field label="Dates">
                <Choice
                  value={options.dates}
                  options={DATE_ORDERS}
                  placeholder="As the file shows"
                  onChange={(dates) => change({ dates })}
                  onClear={() => change({ dates: undefined })}
                />
              </Field>
              <Field label="Numbers">
                <Choice
                  value={options.decimal}
                  options={DECIMAL_MARKS}
                  placeholder="As the file shows"
                  onChange={(decimal) => change({ decimal })}
                  onClear={() => change({ decimal: undefined })}
                />
              </Field>
            </>
          )}
        </div>

        {table && <ColumnMatches table={table} session={session} />}
        <FixedValues key={report.kind?.code} lacking={lacking} session={session} />
      </fieldset>
    </Panel>
  );
}
