"use client";

import type { ReactNode } from "react";
import type { RequestView } from "@/lib/services/pricing/requests/view-request";
import { useUrl } from "../../shared/session/use-url";
import { cn } from "../../ui/cn";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { amountColumn, Cell, Row, RowButton, Table, type Column } from "../../ui/table";
import { Segmented } from "../../ui/toggles";
import { AttributeDetails, ModifierDetails, PriceDetails } from "./line-details";

const TABS = { price: "Price", attributes: "Attributes", modifiers: "Modifiers" };
const DETAILS = { price: PriceDetails, attributes: AttributeDetails, modifiers: ModifierDetails };

const columnsOf = (
  lines: Partial<Record<"listPrice" | "sellingPrice" | "total", string | null>>[],
): Column[] => [
  { heading: "Line" },
  { heading: "Quantity", className: "w-18 text-right" },
  amountColumn(
    "List Price",
    lines.map((line) => line.listPrice),
  ),
  amountColumn(
    "Selling Price",
    lines.map((line) => line.sellingPrice),
  ),
  amountColumn(
    "Total",
    lines.map((line) => line.total),
  ),
];

export function RequestDetails({ request }: { request: RequestView }): ReactNode {
  const url = useUrl();
  const { id, line } = request;

  const tab =
    (["attributes", "modifiers"] as const).find((each) => each === url.get("tab")) ?? "price";
  const Details = DETAILS[tab];

  return (
    <div className="min-w-0 space-y-4">
      {request.setupChanged && (
        <Notice>
          The setup has changed since this request. Its prices are as they were, but names and most
          reasons for “Not eligible” follow today’s setup.
        </Notice>
      )}

      <Panel title={request.name}>
        <dl
          aria-label="Controls"
          className="grid grid-cols-2 gap-x-4 gap-y-2 border-b px-4 py-3 xl:grid-cols-4"
        >
          {request.controls.map(([label, value]) => (
            <div key={label}>
              <dt className="text-xs text-muted">{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>

        <div className="max-h-72 overflow-y-auto">
          <Table label="Lines" columns={columnsOf(request.lines)}>
            {request.lines.map(({ name, quantity, listPrice, sellingPrice, total }, index) => (
              <Row
                key={index}
                onClick={() => url.load({ selected: id, line: index, lines: undefined })}
                className={cn(
                  "cursor-pointer",
                  index === line?.index ? "bg-accent-soft" : "hover:bg-canvas",
                )}
              >
                <Cell>
                  <RowButton aria-current={index === line?.index || undefined}>{name}</RowButton>
                </Cell>

                {[quantity, listPrice, sellingPrice, total ?? "No price"].map((text, column) => (
                  <Cell key={column} className="text-right tabular-nums">
                    {text}
                  </Cell>
                ))}
              </Row>
            ))}
          </Table>
        </div>
      </Panel>

      {line && (
        <Panel
          title={request.lines[line.index]?.name ?? "Line"}
          actions={
            <Segmented
              label="Details"
              value={tab}
              options={TABS}
              onChange={(next) => url.set({ tab: next })}
            />
          }
        >
          <Details line={line} />
        </Panel>
      )}

      <Panel title="Log">
        <ol className="space-y-0.5 px-4 py-3 text-xs">
          {request.log.map((text, index) => (
            <li key={index}>{text}</li>
          ))}
          {request.log.length === 0 && (
            <li className="text-muted">The profile option Debug says to keep no log.</li>
          )}
        </ol>
      </Panel>
    </div>
  );
}
