"use client";

import { Percent, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { EXCLUSIVE } from "@/lib/engine/model/pricing/modifiers";
import { LEVEL_NAMES } from "@/lib/engine/model/pricing/wording";
import type { ModifierRow, ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { FindingsBeside } from "../../shared/editing/findings-beside";
import { RowBadges } from "../../shared/editing/row-badges";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch, useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { cn } from "../../ui/cn";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { ModifierDialog } from "./modifier-dialog";

const COLUMNS = [
  { heading: "Modifier" },
  { heading: "Level", className: "w-16 xl:w-28" },
  { heading: "Bucket", className: "w-15" },
  { heading: "Phase and Group", className: "w-24 xl:w-32" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

export function ModifiersTable({
  list,
  modifiers,
}: { list: ModifiersScreen["lists"][number] } & Pick<ModifiersScreen, "modifiers">): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useServerSearch("find", "lines");
  const { opened, deleting, open, close, menu } = useRowDialogs<ModifierRow>();

  return (
    <Panel
      title="Modifiers"
      actions={
        <>
          <SearchInput
            label="Search modifiers"
            className="w-44 xl:w-56"
            value={search}
            onChange={setSearch}
          />
          <EditButton icon={Plus} onClick={() => open({})}>
            New modifier
          </EditButton>
        </>
      }
    >
      <FindingsBeside keys={modifiers.rows.map(({ key }) => key)} titled className="mx-4 mt-3" />

      {modifiers.total === 0 ? (
        <EmptyState
          icon={Percent}
          title={list.count > 0 ? "No modifier matches" : "No modifiers yet"}
        />
      ) : (
        <Table label="Modifiers" columns={COLUMNS}>
          {modifiers.rows.map((row) => (
            <Row
              key={row.code}
              className={cn("align-top", row.code === url.get("modifier") && "bg-accent-soft")}
            >
              <Cell>
                <div className="flex flex-wrap items-center gap-x-1.5">
                  <RowButton onClick={() => open({ row })}>{row.name}</RowButton>
                  <RowBadges enabled={row.enabled} notLive={row.notLive} />
                </div>
                <p>{row.benefit}</p>

                {[row.when, ...row.limitsUsed].map((note, index) => (
                  <p key={index} className="text-xs text-muted first-letter:uppercase">
                    {note}
                  </p>
                ))}
              </Cell>
              <Cell className="pt-2">{LEVEL_NAMES[row.level]}</Cell>
              <Cell className="pt-2 tabular-nums">
                {row.bucket ?? <span className="text-muted">None</span>}
              </Cell>
              <Cell className="pt-2">
                {row.phase}
                {row.incompatibility &&
                  `, ${row.incompatibility === EXCLUSIVE ? "exclusive" : `group ${row.incompatibility}`}`}
              </Cell>
              <Cell className="pt-0.5">{menu(row, row.name)}</Cell>
            </Row>
          ))}
        </Table>
      )}

      <Pager paging={modifiers} param="lines" />

      {opened && <ModifierDialog {...opened} list={list} onClose={close} />}
      {deleting && <DeleteItemDialog name={deleting.name} item={deleting} onClose={close} />}
    </Panel>
  );
}
