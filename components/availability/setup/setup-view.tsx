"use client";

import { Plus, Route } from "lucide-react";
import type { ReactNode } from "react";
import { groupBy } from "@/lib/engine/model/collections";
import type { PromisingSetupScreen, SetupRow } from "@/lib/services/promising/setup/queries";
import { SETUP_LISTS } from "../../shared/availability-lists";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { FindingsBeside } from "../../shared/editing/findings-beside";
import { RowBadges } from "../../shared/editing/row-badges";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { FileButtons } from "../../shared/file-buttons";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch, useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { ListButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { RowDialog } from "./row-dialog";

type Screen = Omit<PromisingSetupScreen, "catalog">;

const GROUPS = [...groupBy(Object.entries(SETUP_LISTS), ([, { group }]) => group)];

const COLUMNS = [
  { heading: "Name", className: "w-[42%]" },
  { heading: "Says" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

function Lists({ kind, counts }: Screen): ReactNode {
  const url = useUrl();

  return (
    <section aria-label="Lists" className="space-y-3 rounded-lg border bg-surface p-2 shadow-panel">
      {GROUPS.map(([group, lists]) => (
        <div key={group}>
          <p className="px-2 py-1 text-xs font-medium text-muted">{group}</p>

          {lists.map(([view, { title }]) => (
            <ListButton key={view} isSelected={view === kind} onClick={() => url.open({ view })}>
              <span className="flex justify-between gap-2">
                {title} <span className="text-muted tabular-nums">{counts[view]}</span>
              </span>
            </ListButton>
          ))}
        </div>
      ))}
    </section>
  );
}

function Rows({ kind, rows, counts, choices }: Screen): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useServerSearch("search", "page");
  const { opened, deleting, open, close, menu } = useRowDialogs<SetupRow>();
  const { title, noun, hint, without = "" } = SETUP_LISTS[kind];

  function showSaved(selected: string): void {
    close();
    url.load({ selected, page: undefined });
  }

  return (
    <Panel
      title={title}
      actions={
        <>
          <SearchInput
            label="Search"
            className="w-40 xl:w-56"
            value={search}
            onChange={setSearch}
          />
          <EditButton icon={Plus} onClick={() => open({})}>
            New {noun}
          </EditButton>
        </>
      }
    >
      <p className="px-4 pt-3 text-muted">{hint}</p>
      <FindingsBeside kind={kind} titled className="mx-4 mt-3" />

      {rows.total === 0 ? (
        <EmptyState icon={Route} title={counts[kind] ? "Nothing matches" : "None yet"} />
      ) : (
        <Table label={title} columns={COLUMNS}>
          {rows.rows.map((row) => (
            <Row
              key={row.key}
              className={cn("align-top", row.key === url.get("selected") && "bg-accent-soft")}
            >
              <Cell>
                <RowButton onClick={() => open({ row })}>{row.title}</RowButton>{" "}
                <RowBadges notLive={row.notLive} />
              </Cell>
              <Cell className="pt-2">
                <p className="line-clamp-4">{row.sentence}</p>
              </Cell>
              <Cell className="py-0.5">{menu(row, row.title)}</Cell>
            </Row>
          ))}
        </Table>
      )}

      <Pager paging={rows} />

      {opened && (
        <RowDialog {...opened} kind={kind} choices={choices} onSaved={showSaved} onClose={close} />
      )}
      {deleting && (
        <DeleteItemDialog
          name={`${deleting.title} from ${title}`}
          consequence={`${without} It leaves the draft now, and the live release when you next generate.`}
          item={deleting}
          onClose={close}
        />
      )}
    </Panel>
  );
}

export function SetupView({ fileKind, ...screen }: Screen & { fileKind?: string }): ReactNode {
  return (
    <Page
      title="Availability Setup"
      trail={[SETUP_LISTS[screen.kind].title]}
      toolbar={
        fileKind && (
          <div className="ml-auto flex gap-2">
            <FileButtons kind={fileKind} />
          </div>
        )
      }
    >
      <div className="grid grid-cols-[12rem_1fr] items-start gap-4 xl:grid-cols-[15rem_1fr]">
        <Lists {...screen} />
        <Rows key={screen.kind} {...screen} />
      </div>
    </Page>
  );
}
