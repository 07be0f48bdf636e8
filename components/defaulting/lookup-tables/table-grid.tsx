"use client";

import { CalendarClock, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { keyColumns, type LookupRow } from "@/lib/engine/model/lookup-tables";
import { matchesSearch } from "@/lib/engine/model/search";
import { describeValue } from "@/lib/engine/model/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf, rowsOf } from "../../shared/editing/binding";
import { TextField } from "../../shared/editing/bound-fields";
import { PeriodBadge } from "../../shared/editing/period-badge";
import { TypedField } from "../../shared/editing/picked-fields";
import type { Editor } from "../../shared/editing/use-editor";
import { Pager, useLocalPage } from "../../shared/lists/pager";
import { Button, IconButton } from "../../ui/button";
import { SearchInput } from "../../ui/input";
import { Part } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import type { TableForm } from "./table-form";

const PAGE_SIZE = 20;

export function TableGrid({ editor }: { editor: Editor<TableForm> }): ReactNode {
  const { form, change } = editor;
  const words = useWords();

  // The rows that a search found stay in view while they are edited.
  const [search, setSearch] = useState<{ text: string; found?: Set<number> }>({ text: "" });

  const [wantsDates, setWantsDates] = useState(false);
  const isDated = wantsDates || form.rows.some((row) => row.startDate ?? row.endDate);

  const keys = keyColumns(words.catalog, form);
  const isReady =
    form.keys.length > 0 && form.keys.every(Boolean) && (form.type !== "reference" || form.object);
  const shown = rowsOf(partOf(editor, "rows"))
    .map((row, index) => ({ row: { ...row, hideLabel: true }, index }))
    .filter(({ index }) => search.found?.has(index) ?? true);
  const paging = useLocalPage(shown, PAGE_SIZE);

  function find(text: string, rows = form.rows): void {
    const cellsOf = (row: LookupRow): string[] =>
      [...row.keys, row.value].map((cell, at) =>
        cell === null ? "" : describeValue(words, keys[at] ?? form, cell),
      );
    const found = rows.flatMap((row, index) =>
      text && matchesSearch(text, ...cellsOf(row)) ? index : [],
    );

    setSearch({ text, found: text ? new Set(found) : undefined });
  }

  function addRow(): void {
    change({ rows: [...form.rows, { keys: keys.map(() => null), value: null }] });
    find("");
    paging.turnTo(Math.ceil((form.rows.length + 1) / PAGE_SIZE));
  }

  function removeRow(index: number): void {
    const rows = form.rows.toSpliced(index, 1);
    change({ rows });
    find(search.text, rows);
  }

  if (!isReady)
    return (
      <p className="text-muted">
        Choose the keys and what the table gives, and then fill in its rows.
      </p>
    );

  const columns = [
    { heading: "Row", className: "w-14" },
    ...keys.map(({ name }) => ({ heading: name })),
    { heading: "Value" },
    ...(isDated ? ["Start Date", "End Date"] : []).map((heading) => ({
      heading,
      className: "w-36",
    })),
    { heading: "Remove", hidden: true, className: "w-12" },
  ];

  return (
    <Part
      title="Rows"
      hint={`An empty key matches any value.${isDated ? " If two rows in force have the same keys, the row with the later Start Date wins." : ""}`}
    >
      {form.rows.length > PAGE_SIZE / 2 && (
        <SearchInput label="Search rows" value={search.text} onChange={find} />
      )}

      {shown.length > 0 && (
        <div className="overflow-x-auto rounded-md border">
          <div style={{ minWidth: `${keys.length * 8 + (isDated ? 32 : 14)}rem` }}>
            <Table label="Rows" columns={columns}>
              {paging.rows.map(({ row, index }) => (
                <Row key={index} aria-label={`Row ${index + 1}`} className="align-top *:px-1">
                  <Cell className="pt-3 text-muted tabular-nums">{index + 1}</Cell>

                  {keys.map((key, at) => (
                    <Cell key={at}>
                      <TypedField
                        of={partOf(row, "keys")}
                        name={at}
                        label={key.name}
                        typed={key}
                        none="Any"
                      />
                    </Cell>
                  ))}

                  <Cell>
                    <TypedField of={row} name="value" label="Value" typed={form} />
                    <PeriodBadge of={row.form} brief />
                  </Cell>

                  {isDated && (
                    <>
                      <Cell>
                        <TextField of={row} name="startDate" label="Start Date" type="date" />
                      </Cell>
                      <Cell>
                        <TextField of={row} name="endDate" label="End Date" type="date" />
                      </Cell>
                    </>
                  )}
                  <Cell className="last:pr-2">
                    <IconButton
                      label={`Remove row ${index + 1}`}
                      icon={Trash2}
                      onClick={() => removeRow(index)}
                    />
                  </Cell>
                </Row>
              ))}
            </Table>
          </div>
          <Pager paging={paging} />
        </div>
      )}

      {search.found?.size === 0 && <p className="text-muted">No row matches.</p>}

      <div className="flex gap-2">
        <Button icon={Plus} data-adds onClick={addRow}>
          Add row
        </Button>
        {!isDated && (
          <Button icon={CalendarClock} onClick={() => setWantsDates(true)}>
            Give rows dates
          </Button>
        )}
      </div>
    </Part>
  );
}
