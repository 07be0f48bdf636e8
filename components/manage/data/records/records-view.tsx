"use client";

import { Database, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { deleteRecordAction } from "@/lib/actions/data";
import { own } from "@/lib/engine/model/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import { describeValue } from "@/lib/engine/model/wording";
import type { RecordRow, RecordsScreen } from "@/lib/services/data/records/queries";
import { useWords } from "../../../shared/catalog/catalog-context";
import { DeleteDialog } from "../../../shared/editing/delete-dialog";
import { useRowDialogs } from "../../../shared/editing/use-row-dialogs";
import { FileButtons } from "../../../shared/file-buttons";
import { Pager } from "../../../shared/lists/pager";
import { WhereRecordIsUsed } from "../../../shared/records/record-uses";
import { useServerSearch, useUrl } from "../../../shared/session/use-url";
import { EditButton } from "../../../shared/session/visitor";
import { Badge } from "../../../ui/badge";
import { Button } from "../../../ui/button";
import { EmptyState } from "../../../ui/empty-state";
import { SearchInput } from "../../../ui/input";
import { Panel } from "../../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../../ui/table";
import { ObjectList } from "./object-list";
import { RecordDialog } from "./record-dialog";

const MOST_FIELDS = 3;

function RecordsPanel({
  object,
  records,
  filter,
}: Pick<RecordsScreen, "records" | "filter"> & { object: DataObject }): ReactNode {
  const url = useUrl();
  const words = useWords();
  const [search, setSearch] = useServerSearch("search", "page");
  const { opened, deleting, open, close, menu } = useRowDialogs<RecordRow>();
  const linked = records.rows.find(({ key }) => key === url.get("selected"));

  // An object may have dozens of fields, so the table shows the first that these records use.
  const isUsed = ({ code }: { code: string }): boolean =>
    records.rows.some(({ fields }) => own(fields, code) !== undefined);
  const shown = object.fields.filter(isUsed).slice(0, MOST_FIELDS);
  const widthOf = (index: number): string => (index === MOST_FIELDS - 1 ? "max-xl:hidden" : "");

  const columns = [
    { heading: "Name and Key", className: "w-[36%]" },
    ...shown.map(({ name }, index) => ({ heading: name, className: widthOf(index) })),
    ...(shown.length === 0 ? [{ heading: "Fields", hidden: true }] : []),
    { heading: "Actions", hidden: true, className: "w-12" },
  ];

  return (
    <Panel
      title={object.name}
      badges={
        filter && (
          <Button
            icon={X}
            aria-label={`${filter}. Show all`}
            onClick={() => url.open({ object: object.code })}
          >
            {filter}
          </Button>
        )
      }
      actions={
        <>
          <SearchInput
            label="Search records"
            value={search}
            onChange={setSearch}
            className="w-40 xl:w-56"
          />
          <FileButtons kind={object.code} />
          <EditButton icon={Plus} aria-label="New record" onClick={() => open({})}>
            New
          </EditButton>
        </>
      }
    >
      {records.total === 0 ? (
        <EmptyState
          icon={Database}
          title={url.get("search") ? "No record matches" : "No records yet"}
        >
          {!url.get("search") && "Import them from a CSV or Excel file, or add them one by one."}
        </EmptyState>
      ) : (
        <Table label={`Records of ${object.name}`} columns={columns}>
          {records.rows.map((row) => (
            <Row key={row.key}>
              <Cell>
                <div className="flex flex-wrap items-center gap-x-1.5">
                  <RowButton onClick={() => open({ row })}>{row.name}</RowButton>
                  {!row.active && <Badge tone="warn">Inactive</Badge>}
                  {row.sample && <Badge>Sample</Badge>}
                </div>
                <p className="text-xs text-muted">{row.key}</p>
              </Cell>

              {shown.map((field, index) => (
                <Cell key={field.code} className={widthOf(index)}>
                  <p className="line-clamp-2">
                    {own(row.fields, field.code) !== undefined &&
                      describeValue(words, field, row.fields[field.code])}
                  </p>
                </Cell>
              ))}
              {shown.length === 0 && <Cell />}

              <Cell>{menu(row, row.name)}</Cell>
            </Row>
          ))}
        </Table>
      )}
      <Pager paging={records} />

      {opened && <RecordDialog {...opened} object={object} onClose={close} />}
      {linked && (
        <RecordDialog
          row={linked}
          object={object}
          onClose={() => url.set({ selected: undefined })}
        />
      )}
      {deleting && (
        <DeleteDialog
          name={deleting.name}
          consequence="The record is deleted at once. An order that names it gets a warning."
          remove={() =>
            deleteRecordAction({
              object: object.code,
              key: deleting.key,
              version: deleting.version,
            })
          }
          onClose={close}
        >
          <WhereRecordIsUsed
            record={{ object: object.code, key: deleting.key }}
            name={deleting.name}
            fate="deleted"
          />
        </DeleteDialog>
      )}
    </Panel>
  );
}

export function RecordsView({
  objects,
  object: code,
  ...list
}: Omit<RecordsScreen, "catalog">): ReactNode {
  const object = useWords().catalog.objects.get(code);

  return (
    <div className="grid grid-cols-[12rem_1fr] items-start gap-4 xl:grid-cols-[16rem_1fr]">
      <ObjectList objects={objects} object={code} />
      {object && <RecordsPanel key={code} object={object} {...list} />}
    </div>
  );
}
