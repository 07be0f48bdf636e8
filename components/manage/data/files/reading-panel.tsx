"use client";

import type { ReactNode } from "react";
import { DATE_ORDERS, DECIMAL_MARKS, ENCODINGS, SEPARATORS } from "@/lib/exchange/choices";
import { MOST_ROWS_ABOVE } from "@/lib/exchange/limits";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport } from "@/lib/services/imports/report";
import { Field } from "../../../ui/field";
import { Panel } from "../../../ui/panel";
import { Choice, Picker } from "../../../ui/picker";
import { Cell, Row, Table } from "../../../ui/table";
import type { ImportSession } from "./use-import";

const MATCH_COLUMNS = [{ heading: "In the file" }, { heading: "Imported as", className: "w-1/2" }];

function ColumnMatches({
  table,
  session,
}: {
  table: NonNullable<ImportReport["table"]>;
  session: ImportSession;
}): ReactNode {
  const options = table.columns.map((name) => ({ value: name, label: name }));

  function match(letter: string, name: string): void {
    const others = Object.entries(session.options.columns ?? {}).map(([each, column]) => [
      each,
      column === name ? "" : column,
    ]);
    session.change({ columns: { ...Object.fromEntries(others), [letter]: name } });
  }

  return (
    <div className="border-t">
      <Table label="Columns" columns={MATCH_COLUMNS}>
        {table.matches.map(({ letter, heading, example, column }) => (
          <Row key={letter}>
            <Cell>
              <p className="font-medium">{heading || `Column ${letter}`}</p>
              <p className="truncate text-xs text-muted">{example}</p>
            </Cell>
            <Cell>
              <Field label={`Import ${heading || `column ${letter}`} as`} hideLabel>
                <Picker
                  value={column}
                  options={options}
                  placeholder="Not imported"
                  onChange={(name) => match(letter, name)}
                  onClear={() => match(letter, "")}
                />
              </Field>
            </Cell>
          </Row>
        ))}
      </Table>
    </div>
  );
}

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

  // Reading the file another way changes its headings, so the choices about them are reset.
  const reread = (changed: ImportInput): void =>
    change({ headerRow: undefined, columns: undefined, ...changed });
  const rowNumbers = Array.from({ length: MOST_ROWS_ABOVE }, (_, index) => ({
    value: String(index + 1),
    label: `Row ${index + 1}`,
  }));

  return (
    <Panel title="How it is read">
      <fieldset disabled={session.isCommitting} className="min-w-0">
        <div className="grid grid-cols-2 gap-3 p-4">
          {file?.format !== "xlsx" && (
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

          {table && file?.format === "xlsx" && (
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
      </fieldset>
    </Panel>
  );
}
