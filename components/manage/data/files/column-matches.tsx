"use client";

import { ArrowRightLeft, Pencil, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { TYPE_NAMES } from "@/lib/engine/model/type-names";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ColumnMatch, TableView } from "@/lib/services/imports/table-view";
import { IconButton } from "../../../ui/button";
import { Field } from "../../../ui/field";
import { Picker } from "../../../ui/picker";
import { Cell, Row, Table } from "../../../ui/table";
import { readingAs } from "./column-choices";
import { fieldNoun, NewFieldDialog } from "./new-field-dialog";
import type { ImportSession } from "./use-import";
import { ValuesDialog } from "./values-dialog";

const MATCH_COLUMNS = [{ heading: "In the file" }, { heading: "Imported as", className: "w-3/5" }];

/** What has been said of a column, in a line. */
function summaryOf(
  { newFields, values, percent }: ImportInput,
  { letter, column = "", isGuess }: ColumnMatch,
): string {
  const { type, object } = newFields?.[letter] ?? {};

  return [
    isGuess && "A guess",
    type && `New: ${type === "reference" ? `a record of ${object}` : TYPE_NAMES[type]}`,
    percent?.includes(column) && "Fractions as percents",
    ...Object.entries(values?.[column] ?? {}).map(
      ([code, is]) => `${code || "empty"} → ${is || "empty"}`,
    ),
  ]
    .filter(Boolean)
    .join(", ");
}

function MatchRow({
  match,
  table,
  session,
}: {
  match: ColumnMatch;
  table: TableView;
  session: ImportSession;
}): ReactNode {
  const { options, change } = session;
  const { letter, example, column } = match;
  const [open, setOpen] = useState<"values" | "field">();
  const close = (): void => setOpen(undefined);

  const heading = match.heading || `column ${letter}`;
  const added = options.newFields?.[letter];
  const proposal = added
    ? { name: "", type: "text" as const, object: "", owner: "", ...added }
    : match.proposal;

  const readAs = (name: string): void => change(readingAs(options, match, name));

  return (
    <Row>
      <Cell>
        <p className="font-medium wrap-anywhere first-letter:uppercase">{heading}</p>
        <p className="truncate text-xs text-muted">{example}</p>
      </Cell>
      <Cell>
        <div className="flex items-start gap-1">
          <Field
            label={`Import ${heading} as`}
            hideLabel
            hint={summaryOf(options, match)}
            className="flex-1"
          >
            <Picker
              value={column}
              options={table.columns.map((name) => ({ value: name, label: name }))}
              placeholder="Not imported"
              clearText="Do not import"
              fallbackText={added?.name}
              onChange={readAs}
              onClear={() => readAs("")}
            />
          </Field>

          {proposal && (
            <IconButton
              label={`New ${fieldNoun(session)} for ${heading}`}
              icon={added ? Pencil : Plus}
              onClick={() => setOpen("field")}
            />
          )}
          {column && (
            <IconButton
              label={`Values of ${heading}`}
              icon={ArrowRightLeft}
              onClick={() => setOpen("values")}
            />
          )}
        </div>

        {open === "values" && <ValuesDialog match={match} session={session} onClose={close} />}
        {open === "field" && proposal && (
          <NewFieldDialog match={match} proposal={proposal} session={session} onClose={close} />
        )}
      </Cell>
    </Row>
  );
}

export function ColumnMatches({
  table,
  session,
}: {
  table: TableView;
  session: ImportSession;
}): ReactNode {
  return (
    <div className="border-t">
      <Table label="Columns" columns={MATCH_COLUMNS}>
        {table.matches.map((match) => (
          <MatchRow key={match.letter} match={match} table={table} session={session} />
        ))}
      </Table>
    </div>
  );
}
