"use client";

import { Plus, Tags } from "lucide-react";
import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { ContextsScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { RowBadges } from "../../shared/editing/row-badges";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { EditButton } from "../../shared/session/visitor";
import { EmptyState } from "../../ui/empty-state";
import { Link } from "../../ui/link";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { AttributeDialog } from "./attribute-dialog";
import { columnName, DATA_TYPES } from "./names";

type Context = ContextsScreen["contexts"][number];

const COLUMNS = [
  { heading: "Name and Code" },
  { heading: "Precedence", className: "w-22" },
  { heading: "Value Set and Column Mapped", className: "w-44 xl:w-56" },
  { heading: "Link", hidden: true, className: "w-18" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

export function AttributesTable({ context }: { context: Context }): ReactNode {
  const { valueSets, links } = useWords().pricing;
  const { opened, deleting, open, close, menu } = useRowDialogs<Context["members"][number]>();

  return (
    <Panel
      title="Attributes"
      actions={
        <EditButton icon={Plus} onClick={() => open({})}>
          New attribute
        </EditButton>
      }
    >
      {context.members.length === 0 ? (
        <EmptyState icon={Tags} title="No attributes yet" />
      ) : (
        <Table label="Attributes" columns={COLUMNS}>
          {context.members.map((row) => {
            const code = `${context.code}.${row.code}`;
            const linkText = links.some(({ attribute }) => attribute === code)
              ? "Mapping"
              : "Link it";

            return (
              <Row key={row.code}>
                <Cell>
                  <div className="flex flex-wrap items-center gap-x-1.5">
                    <RowButton onClick={() => open({ row })}>{row.name}</RowButton>
                    <RowBadges seeded={row.seeded} notLive={row.notLive} />
                  </div>
                  <p className="text-xs text-muted">
                    {row.code}
                    {row.required && ", required"}
                  </p>
                </Cell>
                <Cell className="tabular-nums">{row.precedence}</Cell>
                <Cell>
                  {valueSets.find((each) => each.code === row.valueSet)?.name ??
                    DATA_TYPES[row.type]}
                  <p className="text-xs text-muted">{columnName(context, row.column)}</p>
                </Cell>
                <Cell>
                  <Link
                    href={hrefOf("/pricing/links", { selected: code })}
                    aria-label={`${linkText}: ${row.name}`}
                    className="link"
                  >
                    {linkText}
                  </Link>
                </Cell>
                <Cell>{menu(row, row.name, { canDelete: !row.seeded })}</Cell>
              </Row>
            );
          })}
        </Table>
      )}

      {opened && <AttributeDialog {...opened} context={context} onClose={close} />}
      {deleting && <DeleteItemDialog name={deleting.name} item={deleting} onClose={close} />}
    </Panel>
  );
}
