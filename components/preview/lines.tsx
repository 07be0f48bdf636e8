"use client";

import { ChevronRight, PackageOpen, Plus, Trash2 } from "lucide-react";
import {
  createContext,
  memo,
  use,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Attribute } from "@/lib/engine/model/dictionary";
import { countWording } from "@/lib/engine/model/wording";
import type { FieldView, Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity } from "../shared/catalog/catalog-context";
import { Button, IconButton } from "../ui/button";
import { cn } from "../ui/cn";
import { EmptyState } from "../ui/empty-state";
import { Panel } from "../ui/panel";
import { Cell, Row, Table } from "../ui/table";
import { DocumentField } from "./document-field";
import { LineWaterfall, PriceCells, priceColumns } from "./line-price";
import { LinePromise, NoShipDates } from "./line-promise";
import { PartFields } from "./part-fields";
import { AddPayment, Payments } from "./payments";
import { usePreviewControls } from "./preview-context";
import { TotalsBlock } from "./totals";

const NAMED_IN_ROW = ["UOM", "PRICE_LIST", "WAREHOUSE", "SHIPPING_METHOD"];

type Line = Preview["lines"][number];

/** What is edited in a line's own row: its item and quantity, or else its first two attributes. */
function editedInRow({ attributes, attributesByCode }: CatalogEntity): Attribute[] {
  const usual = ["ITEM", "QUANTITY"].flatMap((code) => attributesByCode.get(code) ?? []);
  return usual.length === 2 ? usual : attributes.slice(0, 2);
}

function fieldOf(line: Pick<Line, "fields">, code: string): FieldView | undefined {
  return line.fields.find(({ attribute }) => attribute === code);
}

/** A line in short: its main defaults, and what there is to see if it is opened. */
function LineSummary({ line, inRow }: { line: Line; inRow: string[] }): ReactNode {
  const rest = [line, ...line.payments]
    .flatMap(({ fields }) => fields)
    .filter(({ attribute }) => !inRow.includes(attribute));
  const count = (has: (field: FieldView) => unknown, noun: string, tail = ""): string => {
    const number = rest.filter(has).length;
    return number > 0 ? countWording(number, noun) + tail : "";
  };

  const defaults = [
    ...NAMED_IN_ROW.map((code) => fieldOf(line, code)?.text),
    line.payments.length > 0 && countWording(line.payments.length, "payment"),
  ];
  const warnings = [
    count((field) => field.otherwise, "difference", " between draft and live"),
    count((field) => field.recorded?.matches === false, "difference", " from what was recorded"),
    count((field) => field.messages, "warning"),
  ];

  return (
    <p className="px-1.75 text-xs text-muted">
      {defaults.filter(Boolean).join(" · ")}{" "}
      <span className="inline-block font-medium text-accent">
        {count((field) => field.was, "field", " changed by the last edit")}
      </span>{" "}
      <span className="font-medium text-warn">{warnings.filter(Boolean).join(" · ")}</span>
    </p>
  );
}

interface LineRowsProps {
  line: Line;
  type: Preview["type"];
  columns: number;
}

/** Each edit makes a new pricing request. Only an opened line is rendered again for that. */
const FingerprintContext = createContext("");

function OpenedWaterfall({ line: { price, target } }: { line: Line }): ReactNode {
  const fingerprint = use(FingerprintContext);
  return price && <LineWaterfall price={price} fingerprint={fingerprint} line={target.line} />;
}

const nameOf = (number: string | number): string => `line ${number}`;

function numberOf(line: Pick<Line, "fields" | "target">): string | number {
  return fieldOf(line, "LINE_NUMBER")?.text ?? (line.target.line ?? 0) + 1;
}

interface LineRowProps extends Omit<Line, "promise"> {
  isOpen: boolean;
  setOpen: (isOpen: boolean) => void;
}

/** A line's properties are separate props, so that `memo` skips it when only its promise changes. */
const LineRow = memo(function LineRow({ isOpen, setOpen, ...line }: LineRowProps): ReactNode {
  const { edit } = usePreviewControls();

  const { price, target } = line;
  const inRow = editedInRow(useEntity(line.entity)).map(({ code }) => code);
  const name = nameOf(numberOf(line));

  return (
    <Row aria-label={name} data-line={target.line} className="align-top">
      <Cell className="first:pl-2">
        <Button
          variant="ghost"
          aria-expanded={isOpen}
          aria-label={`All fields of ${name}`}
          onClick={() => setOpen(!isOpen)}
          className="h-7 gap-0.5 pr-2 pl-1 tabular-nums"
        >
          <ChevronRight className={cn(isOpen && "rotate-90")} />
          {numberOf(line)}
        </Button>
      </Cell>

      {inRow.map((code, index) => {
        const field = fieldOf(line, code);

        return (
          <Cell key={code} className="px-0">
            {field && <DocumentField part={line} field={field} inTable />}
            {index === 0 && <LineSummary line={line} inRow={inRow} />}
          </Cell>
        );
      })}

      {price && (
        <PriceCells price={price} recorded={line.recorded} onOpen={() => setOpen(!isOpen)} />
      )}

      <Cell className="last:pr-2">
        <IconButton
          label={`Remove ${name}`}
          icon={Trash2}
          className="h-7"
          onClick={() => edit({ action: "remove", target })}
        />
      </Cell>
    </Row>
  );
});

const LineRows = memo(function LineRows({ line, type, columns }: LineRowsProps): ReactNode {
  const [isOpen, setOpen] = useState(false);

  const { promise, ...rest } = line;
  const { price, target } = line;
  const inRow = editedInRow(useEntity(line.entity)).map(({ code }) => code);
  const name = nameOf(numberOf(line));
  const notes = price ? [...price.messages, ...price.missed] : [];

  return (
    <>
      <LineRow {...rest} isOpen={isOpen} setOpen={setOpen} />

      {promise && (
        <tr aria-label={`Promise for ${name}`}>
          <td />
          <td colSpan={columns - 1} className="pr-4 pb-2 pl-1.75 text-xs">
            <LinePromise promise={promise} />
          </td>
        </tr>
      )}

      {notes.length > 0 && (
        <tr aria-label={`Notes on ${name}`}>
          <td />
          <td colSpan={columns - 1} className="pr-4 pb-2 pl-1.75 text-xs text-warn">
            {notes.map((note, index) => (
              <p key={index}>{note}</p>
            ))}
          </td>
        </tr>
      )}

      {isOpen && (
        <Row aria-label={`All fields of ${name}`} className="bg-canvas">
          <Cell colSpan={columns} className="py-3 first:pl-2 last:pr-2">
            <OpenedWaterfall line={line} />
            <PartFields part={line} except={inRow} />
            <Payments payments={line.payments} />
            <div className="px-2">
              {type.linePayment !== undefined && (
                <AddPayment owner={target} entity={type.linePayment} />
              )}
            </div>
          </Cell>
        </Row>
      )}
    </>
  );
});

export function Lines({
  preview,
  entity: code,
  actions,
}: {
  preview: Preview;
  entity: string;
  actions: ReactNode;
}): ReactNode {
  const { edit } = usePreviewControls();
  const { lines, totals } = preview;
  const entity = useEntity(code);

  const adder = useRef<HTMLButtonElement>(null);

  /** By way of the button, which moves the focus on to the new line. */
  function addAfterLast({ key, target }: KeyboardEvent): void {
    const isInLast =
      target instanceof HTMLInputElement && target.closest(`[data-line="${lines.length - 1}"]`);
    if (key !== "Enter" || !isInLast) return;

    // Once the field has shown whether it takes what was typed.
    setTimeout(() => {
      if (target.ariaInvalid === "true") return;

      adder.current?.focus();
      adder.current?.click();
    });
  }

  const columns = [
    { heading: "Line", className: "w-14" },
    ...editedInRow(entity).map(({ name, type }, index) => ({
      heading: name,
      className: cn("pl-1.75", index > 0 && type === "number" && "w-22 xl:w-26"),
    })),
    ...(totals ? priceColumns(lines.map(({ price }) => price)) : []),
    { heading: "Remove", hidden: true, className: "w-12" },
  ];

  return (
    <Panel
      title={entity.seeded ? "Lines" : entity.name}
      actions={
        <>
          {actions}
          <Button ref={adder} icon={Plus} data-adds onClick={() => edit({ action: "addLine" })}>
            Add line
          </Button>
        </>
      }
    >
      {lines.length === 0 ? (
        <EmptyState icon={PackageOpen} title="No lines yet" />
      ) : (
        <FingerprintContext value={totals?.fingerprint ?? ""}>
          <div onKeyDown={addAfterLast}>
            <Table label="Lines" columns={columns}>
              {lines.map((line, index) => (
                <LineRows key={index} line={line} type={preview.type} columns={columns.length} />
              ))}
            </Table>
          </div>
          {totals && preview.promisesNothing && <NoShipDates />}
          {totals && <TotalsBlock totals={totals} recorded={preview.past?.total} />}
        </FingerprintContext>
      )}
    </Panel>
  );
}
