"use client";

import type { ReactNode } from "react";
import { describeQuantity, movementName } from "@/lib/engine/model/promising/wording";
import { describeDay } from "@/lib/engine/model/wording";
import type { PeriodRow, SupplyDemandRow } from "@/lib/engine/promising/result";
import { useNameOf } from "../../shared/catalog/catalog-context";
import { cn } from "../../ui/cn";
import { Cell, Row, Table } from "../../ui/table";

type Figures = [heading: string, field: keyof PeriodRow][];

const PLAIN: Figures = [
  ["Supply", "total_supply_quantity"],
  ["Demand", "total_demand_quantity"],
  ["Net", "period_quantity"],
];

const ALLOCATED: Figures = [
  ["All Supply", "unallocated_supply_quantity"],
  ["All Demand", "unallocated_demand_quantity"],
  ["Class’s Share", "allocated_supply_quantity"],
  ["Class’s Demand", "total_demand_quantity"],
  ["Taken from Lower", "supply_adjustment_quantity"],
  ["Given to Higher", "demand_adjustment_quantity"],
  ["Own ATP", "adjusted_cum_quantity"],
];

const FIGURE = "text-right tabular-nums";

export function Periods({ periods }: { periods: PeriodRow[] }): ReactNode {
  const nameOf = useNameOf();
  const demandClass = periods[0]?.demand_class;
  const isAllocated = typeof periods[0]?.identifier4 === "number";
  const figures: Figures = [
    ...(isAllocated ? ALLOCATED : PLAIN),
    ["Cumulative ATP", "cumulative_quantity"],
  ];

  return (
    <>
      {isAllocated && (
        <p className="px-4 text-xs text-muted">
          Supply is allocated. These figures are for{" "}
          {demandClass ? nameOf("DEMAND_CLASS", demandClass) : "demand without a class"}. Cumulative
          ATP includes what lower priorities can spare.
        </p>
      )}

      <Table
        label="Periods"
        columns={[
          { heading: "From", className: "w-28" },
          ...figures.map(([heading]) => ({ heading, className: "text-right" })),
        ]}
      >
        {periods.map((period) => (
          <Row key={period.period_start_date}>
            <Cell className="tabular-nums">{describeDay(period.period_start_date)}</Cell>

            {figures.map(([heading, field]) => (
              <Cell
                key={heading}
                className={cn(
                  FIGURE,
                  field === "cumulative_quantity"
                    ? "font-medium"
                    : period[field] === 0 && "text-muted",
                )}
              >
                {describeQuantity(period[field] ?? 0)}
              </Cell>
            ))}
          </Row>
        ))}
      </Table>
    </>
  );
}

export function referenceOf({
  disposition_name,
  supply_demand_type,
  due_date,
}: SupplyDemandRow): string {
  return disposition_name ?? movementName(supply_demand_type === 1, due_date);
}

const COLUMNS = [
  { heading: "Due", className: "w-28" },
  { heading: "Reference" },
  { heading: "Supply", className: "w-24 text-right" },
  { heading: "Demand", className: "w-24 text-right" },
];

export function SupplyDemand({ rows }: { rows: SupplyDemandRow[] }): ReactNode {
  const nameOf = useNameOf();

  return (
    <Table label="Supply and demand" columns={COLUMNS}>
      {rows.map((row, index) => (
        <Row key={index}>
          <Cell className="tabular-nums">
            {row.due_date ? describeDay(row.due_date) : "On hand"}
          </Cell>

          <Cell>
            {referenceOf(row)}{" "}
            <span className="text-xs text-muted">
              {row.demand_class && nameOf("DEMAND_CLASS", row.demand_class)}{" "}
              {!row.left_out &&
                row.due_date &&
                row.due_date < row.supply_demand_date &&
                "Overdue, so it counts today."}
            </span>
            {row.left_out && <p className="text-xs text-warn">Left out. {row.left_out}</p>}
          </Cell>

          {[2, 1].map((type) => (
            <Cell key={type} className={cn(FIGURE, row.left_out && "text-muted line-through")}>
              {row.supply_demand_type === type &&
                describeQuantity(Math.abs(row.supply_demand_quantity))}
            </Cell>
          ))}
        </Row>
      ))}
    </Table>
  );
}
