"use client";

import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { compareOneAction } from "@/lib/actions/changes";
import { hrefOf } from "@/lib/href";
import type { ImpactReport } from "@/lib/services/changes/impact/measure-impact";
import type { ReplayedDocument } from "@/lib/services/changes/impact/replay-documents";
import { valueOf } from "../../../shared/editing/attempt";
import { cn } from "../../../ui/cn";
import { Dialog } from "../../../ui/dialog";
import { Link } from "../../../ui/link";
import { Notice } from "../../../ui/notice";
import { Skeleton } from "../../../ui/skeleton";
import { Cell, Row, Table } from "../../../ui/table";
import { Checkbox } from "../../../ui/toggles";

const COLUMNS = [
  { heading: "Value", className: "w-[44%]" },
  { heading: "Live" },
  { heading: "Draft" },
];

interface SideBySideProps extends Pick<ImpactReport, "between"> {
  document: ReplayedDocument;
  onClose: () => void;
}

export function SideBySide({
  document: { name, position, past },
  between,
  onClose,
}: SideBySideProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);

  const { data, error } = useQuery({
    queryKey: ["side by side", position, between],
    queryFn: () => valueOf(() => compareOneAction({ position, ...between })),
    retry: false,
  });

  const hasRecorded = data?.rows.some(({ recorded }) => recorded !== undefined);

  return (
    <Dialog shape="wide" title={name} onClose={onClose}>
      <div className="flex items-center justify-between">
        <Checkbox
          label="Show the values that stay the same"
          checked={showsAll}
          onChange={setShowsAll}
        />
        {past !== undefined && (
          <Link href={hrefOf("/preview", { past, date: between.day })} className="link">
            Open in Preview
          </Link>
        )}
      </div>

      {error && <Notice tone="bad">{error.message}</Notice>}
      {!data && !error && <Skeleton className="h-32" />}

      {data && (
        <div className="-mx-4">
          <Table
            label="Live and draft"
            columns={hasRecorded ? [...COLUMNS, { heading: "Recorded" }] : COLUMNS}
          >
            {data.rows
              .filter(({ differs }) => differs || showsAll)
              .map((row, index) => (
                <Row
                  key={index}
                  className={cn("align-top", showsAll && row.differs && "bg-accent-soft")}
                >
                  <Cell>
                    {[row.part, row.name].filter(Boolean).join(" › ")}
                    {row.cause && <p className="text-xs text-muted">{row.cause.title}</p>}
                  </Cell>
                  <Cell>{row.live}</Cell>
                  <Cell className={cn(row.differs && "font-semibold")}>{row.draft}</Cell>
                  {hasRecorded && <Cell>{row.recorded}</Cell>}
                </Row>
              ))}
          </Table>
        </div>
      )}
    </Dialog>
  );
}
