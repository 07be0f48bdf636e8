"use client";

import type { ReactNode } from "react";
import type { PricingContext } from "@/lib/engine/model/pricing/contexts";
import { METHOD_NAMES } from "@/lib/engine/model/pricing/links";
import type { LinksScreen } from "@/lib/services/pricing/setup/links-screen";
import { Badge } from "../../ui/badge";
import { cn } from "../../ui/cn";
import { Cell, Row, RowButton, Table, YesNo } from "../../ui/table";
import { columnName } from "../contexts/names";
import { LEVEL_NAMES } from "./link-form";

const FLAG = "w-19 xl:w-26";

const COLUMNS = [
  { heading: "Attribute and Column Mapped" },
  { heading: "Level", className: "w-14 xl:w-20" },
  { heading: "Attribute Mapping Method", className: "w-32 xl:w-44" },
  { heading: "LOV Enabled", className: FLAG },
  { heading: "Attribute Mapping Enabled", className: "w-19 xl:w-32" },
  { heading: "Use in Limits", className: "w-16 xl:w-26" },
  { heading: "Used in Setup", className: "w-16 xl:w-26" },
  { heading: "Attribute Mapping Status", className: "w-24 xl:w-36" },
];

interface LinksTableProps extends Pick<LinksScreen, "links" | "used"> {
  context: PricingContext;
  selected?: string;
  onSelect: (attribute: string) => void;
}

export function LinksTable({
  context,
  links,
  used,
  selected,
  onSelect,
}: LinksTableProps): ReactNode {
  return (
    <Table label="Attributes" columns={COLUMNS}>
      {context.attributes
        .toSorted((a, b) => a.precedence - b.precedence)
        .map(({ code: own, name, column }) => {
          const code = `${context.code}.${own}`;
          const link = links.find(({ attribute }) => attribute === code);

          return (
            <Row
              key={code}
              onClick={() => onSelect(code)}
              className={cn(
                "cursor-pointer *:py-1",
                code === selected ? "bg-accent-soft" : "hover:bg-canvas",
              )}
            >
              <Cell>
                <div className="flex flex-wrap items-baseline gap-x-2">
                  <RowButton aria-current={code === selected || undefined}>{name}</RowButton>
                  <span className="text-[11px] text-muted">{columnName(context, column)}</span>
                </div>
              </Cell>

              {link ? (
                <>
                  <Cell>{LEVEL_NAMES[link.level]}</Cell>
                  <Cell>{METHOD_NAMES[link.method]}</Cell>

                  {[
                    link.lovEnabled,
                    link.method === "mapping" && link.mappingEnabled,
                    link.useInLimits,
                    used.includes(code),
                  ].map((flag, index) => (
                    <Cell key={index}>
                      <YesNo value={flag} />
                    </Cell>
                  ))}

                  <Cell>
                    {link.notLive ? (
                      <Badge tone="warn">Not live</Badge>
                    ) : (
                      <YesNo value={link.isBuilt} />
                    )}
                  </Cell>
                </>
              ) : (
                <Cell colSpan={COLUMNS.length - 1} className="text-muted">
                  Not linked. Select it to link it.
                </Cell>
              )}
            </Row>
          );
        })}
    </Table>
  );
}
