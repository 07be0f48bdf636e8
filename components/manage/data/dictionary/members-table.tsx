"use client";

import { Columns3, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Field } from "@/lib/engine/model/dictionary";
import type { Listed } from "@/lib/services/setup/list-rows";
import { useWords } from "../../../shared/catalog/catalog-context";
import { TYPE_NAMES } from "@/lib/engine/model/type-names";
import { DeleteItemDialog } from "../../../shared/editing/delete-dialog";
import { RowBadges } from "../../../shared/editing/row-badges";
import { useRowDialogs, type Opened } from "../../../shared/editing/use-row-dialogs";
import { EditButton } from "../../../shared/session/visitor";
import { EmptyState } from "../../../ui/empty-state";
import { Panel } from "../../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../../ui/table";

interface MembersTableProps<Member> {
  title: string;
  noun: string;
  members: Listed<Member>[];
  /** What else there is to say of a member. */
  remarkOn?: (member: Member) => ReactNode;
  dialog: (opened: Opened<Listed<Member>>, close: () => void) => ReactNode;
}

/** The fields of an object, or the attributes of an entity. */
export function MembersTable<Member extends Field>({
  title,
  noun,
  members,
  remarkOn,
  dialog,
}: MembersTableProps<Member>): ReactNode {
  const { catalog } = useWords();
  const { opened, deleting, open, close, menu } = useRowDialogs<Listed<Member>>();

  const columns = [
    { heading: "Name and Code" },
    { heading: "Type", className: "w-[28%]" },
    ...(remarkOn ? [{ heading: "Rules", className: "w-24" }] : []),
    { heading: "Actions", hidden: true, className: "w-12" },
  ];

  return (
    <Panel
      title={title}
      actions={
        <EditButton icon={Plus} onClick={() => open({})}>
          New {noun}
        </EditButton>
      }
    >
      {members.length === 0 ? (
        <EmptyState icon={Columns3} title={`No ${noun}s yet`} />
      ) : (
        <Table label={title} columns={columns}>
          {/* The company's own come first, as they are the ones that are worked on. */}
          {members
            .toSorted((a, b) => Number(a.seeded) - Number(b.seeded))
            .map((row) => (
              <Row key={row.code}>
                <Cell>
                  <div className="flex flex-wrap items-center gap-x-1.5">
                    <RowButton onClick={() => open({ row })}>{row.name}</RowButton>
                    <RowBadges seeded={row.seeded} notLive={row.notLive} />
                  </div>
                  <p className="text-xs text-muted">{row.code}</p>
                </Cell>
                <Cell>{catalog.objects.get(row.object ?? "")?.name ?? TYPE_NAMES[row.type]}</Cell>
                {remarkOn && <Cell>{remarkOn(row)}</Cell>}
                <Cell>{menu(row, row.name, { canDelete: !row.seeded })}</Cell>
              </Row>
            ))}
        </Table>
      )}

      {opened && dialog(opened, close)}
      {deleting && <DeleteItemDialog name={deleting.name} item={deleting} onClose={close} />}
    </Panel>
  );
}
