"use client";

import { ChevronRight, PackageOpen, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { FieldView, Preview } from "@/lib/services/preview/run-preview";
import { useEntity } from "../catalog/catalog-context";
import { Button, IconButton } from "../ui/button";
import { cn } from "../ui/cn";
import { EmptyState } from "../ui/empty-state";
import { Panel } from "../ui/panel";
import { Cell, Row, Table } from "../ui/table";
import { DocumentField, FieldNotes, movedLook } from "./document-field";
import { WhyButton } from "./origin-mark";
import { PartFields } from "./part-fields";
import { AddPayment, Payments } from "./payments";
import { usePreviewControls } from "./preview-context";

const EDITED_IN_ROW = ["ITEM", "QUANTITY"];
const SHOWN_IN_ROW = ["PRICE_LIST", "WAREHOUSE", "SHIPPING_METHOD"];
const WIDTHS: Record<string, string> = { ITEM: "w-[28%] pl-3.5", QUANTITY: "w-26 pl-3.5" };

type Line = Preview["lines"][number];

function fieldOf(line: Line, code: string): FieldView | undefined {
  return line.fields.find(({ attribute }) => attribute === code);
}

/** Says what there is to see among the fields that the row does not show. */
function hiddenNews(line: Line): string {
  const hidden = [line, ...line.payments]
    .flatMap(({ fields }) => fields)
    .filter(({ attribute }) => ![...EDITED_IN_ROW, ...SHOWN_IN_ROW].includes(attribute));

  const moved = hidden.filter((field) => field.was !== undefined).length;
  const differing = hidden.filter((field) => field.otherwise !== undefined).length;
  const warnings = hidden.filter((field) => field.messages).length;

  return [
    moved > 0 && `${countWording(moved, "more field")} moved`,
    differing > 0 && `${countWording(differing, "more difference")} between draft and live`,
    warnings > 0 && countWording(warnings, "warning"),
    line.payments.length > 0 && countWording(line.payments.length, "payment"),
  ]
    .filter(Boolean)
    .join(" · ");
}

function LineRows({ line, takesPayments }: { line: Line; takesPayments: boolean }): ReactNode {
  const { edit } = usePreviewControls();
  const { attributesByCode } = useEntity(line.entity);
  const [isOpen, setOpen] = useState(false);

  const name = `line ${fieldOf(line, "LINE_NUMBER")?.text ?? ""}`;
  const news = hiddenNews(line);

  return (
    <>
      <Row aria-label={name} className="align-top">
        <Cell className="first:pl-2">
          <Button
            variant="ghost"
            aria-expanded={isOpen}
            aria-label={`All fields of ${name}`}
            onClick={() => setOpen(!isOpen)}
            className="h-7 gap-0.5 pr-2 pl-1 tabular-nums"
          >
            <ChevronRight className={cn(isOpen && "rotate-90")} />
            {fieldOf(line, "LINE_NUMBER")?.text}
          </Button>
        </Cell>

        {EDITED_IN_ROW.map((code) => {
          const field = fieldOf(line, code);

          return (
            <Cell key={code}>
              {field && <DocumentField part={line} field={field} inTable />}
              {code === "ITEM" && news && !isOpen && (
                <p className="px-1.75 text-xs text-muted">{news}</p>
              )}
            </Cell>
          );
        })}

        {SHOWN_IN_ROW.map((code) => {
          const field = fieldOf(line, code);

          return (
            <Cell key={code} className="px-0.5">
              {field && (
                <div className={cn("pl-1.5", movedLook(field))}>
                  <div className="flex items-start">
                    <span className={cn("min-w-0 py-1", !field.text && "text-muted")}>
                      {field.text || "—"}
                    </span>
                    <WhyButton
                      target={line.target}
                      field={field}
                      name={`${attributesByCode.get(code)?.name} of ${name}`}
                    />
                  </div>
                  <FieldNotes field={field} className="pb-1" />
                </div>
              )}
            </Cell>
          );
        })}

        <Cell className="last:pr-2">
          <IconButton
            label={`Remove ${name}`}
            icon={Trash2}
            className="h-7"
            onClick={() => edit({ action: "remove", target: line.target })}
          />
        </Cell>
      </Row>

      {isOpen && (
        <Row aria-label={`All fields of ${name}`} className="bg-canvas">
          <Cell
            colSpan={EDITED_IN_ROW.length + SHOWN_IN_ROW.length + 2}
            className="py-3 first:pl-2 last:pr-2"
          >
            <PartFields part={line} except={EDITED_IN_ROW} />
            <Payments payments={line.payments} />
            <div className="px-2">{takesPayments && <AddPayment owner={line.target} />}</div>
          </Cell>
        </Row>
      )}
    </>
  );
}

export function Lines({ preview, actions }: { preview: Preview; actions: ReactNode }): ReactNode {
  const { edit } = usePreviewControls();
  const { attributesByCode } = useEntity(preview.type.line);

  const columns = [
    { heading: "Line", className: "w-16" },
    ...[...EDITED_IN_ROW, ...SHOWN_IN_ROW].map((code) => ({
      heading: attributesByCode.get(code)?.name ?? code,
      className: WIDTHS[code],
    })),
    { heading: "Remove", hidden: true, className: "w-12" },
  ];

  return (
    <Panel
      title="Lines"
      actions={
        <>
          {actions}
          <Button icon={Plus} onClick={() => edit({ action: "addLine" })}>
            Add line
          </Button>
        </>
      }
    >
      {preview.lines.length === 0 ? (
        <EmptyState icon={PackageOpen} title="No lines yet" />
      ) : (
        <Table label="Lines" columns={columns}>
          {preview.lines.map((line, index) => (
            <LineRows
              key={index}
              line={line}
              takesPayments={preview.type.linePayment !== undefined}
            />
          ))}
        </Table>
      )}
    </Panel>
  );
}
