"use client";

import { ArrowRight, Copy, Pencil, Trash2 } from "lucide-react";
import { useOptimistic, useState, type ReactNode } from "react";
import { saveDependencyAction } from "@/lib/actions/defaulting";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { hrefOf } from "@/lib/href";
import type { DependenciesScreen } from "@/lib/services/defaulting/dependencies";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { RowBadges } from "../../shared/editing/row-badges";
import { useWrite } from "../../shared/editing/use-write";
import { Editing } from "../../shared/session/visitor";
import { Badge } from "../../ui/badge";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";
import { Menu } from "../../ui/menu";
import { Cell, Row, Table } from "../../ui/table";
import { Switch } from "../../ui/toggles";
import type { DependencyStart } from "./dependency-dialog";

export type ListedDependency = DependenciesScreen["dependencies"][number];

const COLUMNS = [
  { heading: "Trigger Attribute" },
  { heading: "Dependent Attribute" },
  { heading: "Notes", hidden: true, className: "w-44 xl:w-60" },
  { heading: "Dependency Enabled", className: "w-24 xl:w-36" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

interface DependencyTableProps {
  entity: CatalogEntity;
  rows: ListedDependency[];
  onEdit: (start: DependencyStart) => void;
}

function EnabledSwitch({
  dependency,
  name,
}: {
  dependency: ListedDependency;
  name: string;
}): ReactNode {
  const [enabled, showEnabled] = useOptimistic(dependency.enabled);
  const [write, isWriting] = useWrite();

  function change(next: boolean): void {
    if (isWriting) return;

    write(() => {
      showEnabled(next);
      return saveDependencyAction({ ...dependency, enabled: next });
    });
  }

  return (
    <span className="flex items-center gap-2">
      <Editing>
        <Switch label={name} checked={enabled} onChange={change} />
      </Editing>
      <span className={cn(!enabled && "text-muted")}>{enabled ? "Yes" : "No"}</span>
    </span>
  );
}

export function DependencyTable({ entity, rows, onEdit }: DependencyTableProps): ReactNode {
  const [deleting, setDeleting] = useState<ListedDependency>();

  const nameOf = (code: string): string => entity.attributesByCode.get(code)?.name ?? code;
  const pairName = ({ trigger, dependent }: ListedDependency): string =>
    `${nameOf(trigger)} → ${nameOf(dependent)}`;

  return (
    <>
      <Table label="Dependencies" columns={COLUMNS}>
        {rows.map((row, index) => {
          const { trigger, dependent, when } = row;
          const startsGroup = rows[index - 1]?.trigger !== trigger;

          return (
            <Row
              key={row.key}
              className={cn("*:py-0.5 hover:bg-canvas", !startsGroup && "border-line/50")}
            >
              <Cell className={startsGroup ? "font-medium" : "text-muted"}>{nameOf(trigger)}</Cell>

              <Cell>
                <div className="flex gap-2">
                  <ArrowRight className="mt-0.75 size-3.5 text-muted" />
                  <div className="min-w-0">
                    <Link
                      href={hrefOf("/rules", { entity: entity.code, attribute: dependent })}
                      className="hover:underline"
                    >
                      {nameOf(dependent)}
                    </Link>
                    {when && <p className="text-xs text-muted">if {nameOf(when)} has a value</p>}
                  </div>
                </div>
              </Cell>

              <Cell>
                <span className="flex flex-wrap gap-1">
                  <RowBadges seeded={row.seeded} notLive={row.notLive} />
                  {row.addition && (
                    <Badge title="Oracle Quoting does not predefine this dependency. It was added because the seeded rules need it.">
                      Not in Oracle’s list
                    </Badge>
                  )}
                </span>
              </Cell>

              <Cell>
                <EnabledSwitch dependency={row} name={pairName(row)} />
              </Cell>

              <Cell>
                <Editing>
                  <Menu
                    label={`Actions for ${pairName(row)}`}
                    items={[
                      !row.seeded && { label: "Edit", icon: Pencil, onSelect: () => onEdit(row) },
                      { label: "Copy", icon: Copy, onSelect: () => onEdit({ trigger, when }) },
                      !row.seeded && {
                        label: "Delete",
                        icon: Trash2,
                        onSelect: () => setDeleting(row),
                      },
                    ]}
                  />
                </Editing>
              </Cell>
            </Row>
          );
        })}
      </Table>

      {deleting && (
        <DeleteItemDialog
          name={pairName(deleting)}
          consequence="It leaves the draft now, and the live release when you next generate."
          item={deleting}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
