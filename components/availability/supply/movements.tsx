"use client";

import { PackageOpen, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { deleteMovementAction } from "@/lib/actions/promising";
import { describeQuantity, movementName } from "@/lib/engine/model/promising/wording";
import { describeDay } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { MovementRow, SupplyScreen } from "@/lib/services/data/inventory/queries";
import { useNameOf } from "../../shared/catalog/catalog-context";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { Pager } from "../../shared/lists/pager";
import { EditButton } from "../../shared/session/visitor";
import { cn } from "../../ui/cn";
import { EmptyState } from "../../ui/empty-state";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { MovementDialog } from "./stock-dialogs";

const FIGURE = "text-right tabular-nums";

const COLUMNS = [
  { heading: "Due", className: "w-28" },
  { heading: "Reference" },
  ...["Supply", "Demand", "Balance"].map((heading) => ({
    heading,
    className: "w-17 text-right xl:w-24",
  })),
  { heading: "Actions", hidden: true, className: "w-12" },
];

function titleOf({ reference, side, date }: MovementRow): string {
  return reference || movementName(side === "demand", date);
}

export function Movements({
  stocked,
}: {
  stocked: NonNullable<SupplyScreen["selected"]>;
}): ReactNode {
  const nameOf = useNameOf();
  const { opened, deleting, open, close, menu } = useRowDialogs<MovementRow>();
  const [newSide, setNewSide] = useState<MovementRow["side"]>("supply");

  const addButtons = (["supply", "demand"] as const).map((side) => (
    <EditButton
      key={side}
      icon={Plus}
      onClick={() => {
        setNewSide(side);
        open({});
      }}
    >
      New {side}
    </EditButton>
  ));

  return (
    <Panel title="Supply and demand" actions={addButtons}>
      {stocked.overdrawnOn && (
        <Notice tone="warn" className="mx-4 mt-3">
          Supply does not cover the demand that is due on {describeDay(stocked.overdrawnOn)}. Add
          supply, or reschedule.
        </Notice>
      )}

      {stocked.rows.total === 0 ? (
        <EmptyState icon={PackageOpen} title="No supply or demand" />
      ) : (
        <Table label="Supply and demand" columns={COLUMNS}>
          {stocked.rows.rows.map((row) => (
            <Row key={row.id} className="h-9">
              <Cell className="tabular-nums">{row.date ? describeDay(row.date) : "On hand"}</Cell>

              <Cell className="py-1">
                {row.identifier ? (
                  <Link
                    href={hrefOf("/availability/supply", {
                      view: "bookings",
                      search: row.identifier,
                    })}
                    className="link"
                  >
                    {titleOf(row)}, booked
                  </Link>
                ) : (
                  <RowButton onClick={() => open({ row })}>{titleOf(row)}</RowButton>
                )}{" "}
                <span className="text-xs text-muted">
                  {row.demandClass && nameOf("DEMAND_CLASS", row.demandClass)}
                </span>
                {row.planned && (
                  <p className="text-xs text-muted">
                    It was booked with {describeQuantity(row.planned)} still to be made, transferred
                    or bought.
                  </p>
                )}
                {row.leftOut && <p className="text-xs text-warn">Left out. {row.leftOut}</p>}
              </Cell>

              {["supply", "demand"].map((side) => (
                <Cell key={side} className={cn(FIGURE, row.leftOut && "text-muted line-through")}>
                  {row.side === side && describeQuantity(row.quantity)}
                </Cell>
              ))}

              <Cell className={cn(FIGURE, "font-medium", Number(row.balance) < 0 && "text-bad")}>
                {row.balance !== undefined && describeQuantity(row.balance)}
              </Cell>
              <Cell className="py-0">{!row.identifier && menu(row, titleOf(row))}</Cell>
            </Row>
          ))}
        </Table>
      )}

      <Pager paging={stocked.rows} param="rows" />

      {opened && (
        <MovementDialog
          {...opened}
          place={stocked}
          side={(opened.row ?? opened.original)?.side ?? newSide}
          onClose={close}
        />
      )}
      {deleting && (
        <DeleteDialog
          name={titleOf(deleting)}
          consequence="It takes effect at once. What is booked stays booked."
          remove={() => deleteMovementAction({ id: deleting.id, version: deleting.version })}
          onClose={close}
        />
      )}
    </Panel>
  );
}
