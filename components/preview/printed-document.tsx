"use client";

import { Fragment, useEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { describeDay } from "@/lib/engine/model/wording";
import type { PartView, Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useEntity } from "../shared/catalog/catalog-context";
import { Cell, Row, Table } from "../ui/table";

/** What a customer is told. A document without prices is printed whole. */
const BLOCKS = {
  Customer: ["CUSTOMER", "ACCOUNT", "CONTACT", "PHONE", "PO_NUMBER"],
  Dates: ["ORDER_NUMBER", "ORDERED_DATE", "PRICING_DATE", "EXPIRATION_DATE", "SALESPERSON"],
  Billing: ["BILL_TO", "BILL_TO_CONTACT", "PAYMENT_TERMS", "PAYMENT_TYPE"],
  Shipping: ["SHIP_TO", "SHIP_TO_CONTACT", "SHIPPING_METHOD", "FOB", "FREIGHT_TERMS"],
};

const COLUMNS = [
  { heading: "Item" },
  { heading: "Quantity", className: "w-24 text-right" },
  { heading: "Ships", className: "w-26" },
  ...["List Price", "Your Price", "Total"].map((heading) => ({
    heading,
    className: "w-26 text-right",
  })),
];

function textOf({ fields }: PartView, code: string): string | undefined {
  return fields.find(({ attribute }) => attribute === code)?.text;
}

/** The page is only made for the printer, so that each edit does not draw it too. */
function useIsPrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);

  useEffect(() => {
    const start = (): void => flushSync(() => setPrinting(true));
    const end = (): void => setPrinting(false);

    addEventListener("beforeprint", start);
    addEventListener("afterprint", end);

    return () => {
      removeEventListener("beforeprint", start);
      removeEventListener("afterprint", end);
    };
  }, []);

  return isPrinting;
}

function Facts({ part, codes }: { part: PartView; codes?: string[] }): ReactNode {
  const { attributesByCode } = useEntity(part.entity);
  const filled = (codes ?? [...attributesByCode.keys()]).filter((code) => textOf(part, code));

  return (
    <dl className="grid break-inside-avoid grid-cols-[9rem_1fr] content-start gap-x-3 gap-y-0.5">
      {filled.map((code) => (
        <Fragment key={code}>
          <dt className="text-muted">{attributesByCode.get(code)?.name}</dt>
          <dd>{textOf(part, code)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function PricedLines({ lines, totals }: Preview & Required<Pick<Preview, "totals">>): ReactNode {
  const sums = {
    "At list price": totals.listTotal,
    Adjustments: totals.adjustments,
    Freight: totals.freight,
  };

  return (
    <>
      <div className="-mx-4 tabular-nums">
        <Table label="Printed lines" columns={COLUMNS}>
          {lines.map((line, index) => (
            <Row key={index} className="break-inside-avoid align-top">
              <Cell>{textOf(line, "ITEM")}</Cell>
              <Cell className="text-right">
                {textOf(line, "QUANTITY")} {textOf(line, "UOM")}
              </Cell>
              <Cell>{line.promise?.shipDate && describeDay(line.promise.shipDate)}</Cell>
              <Cell className="text-right">{line.price?.listPrice}</Cell>
              <Cell className="text-right">{line.price?.sellingPrice}</Cell>
              <Cell className="text-right font-medium">{line.price?.total ?? "No price"}</Cell>
            </Row>
          ))}
        </Table>
      </div>

      <dl className="ml-auto grid w-64 break-inside-avoid grid-cols-2 gap-y-0.5 tabular-nums [&>dd]:text-right">
        {Object.entries(sums).map(([label, amount]) => (
          <Fragment key={label}>
            <dt className="text-muted">{label}</dt>
            <dd>{amount}</dd>
          </Fragment>
        ))}
        <dt className="mt-1 border-t pt-1.5 text-base font-semibold">Total {totals.currency}</dt>
        <dd className="mt-1 border-t pt-1.5 text-base font-semibold">{totals.grandTotal}</dd>
      </dl>
    </>
  );
}

/** The document as a customer would get it, in place of the screen while that is printed. */
export function PrintedDocument({ preview, note }: { preview: Preview; note?: string }): ReactNode {
  const { header, lines, totals, type } = preview;
  if (!useIsPrinting()) return null;

  return (
    <article className="space-y-6 not-print:hidden">
      <header className="flex items-baseline justify-between border-b pb-3">
        <h2 className="text-2xl font-semibold tracking-tight">{type.name}</h2>
        <p className="text-base">{textOf(header, "OPERATING_UNIT")}</p>
      </header>

      {totals ? (
        <>
          <div className="grid grid-cols-2 gap-6">
            {Object.entries(BLOCKS).map(([name, codes]) => (
              <Facts key={name} part={header} codes={codes} />
            ))}
          </div>
          <PricedLines {...preview} totals={totals} />
        </>
      ) : (
        [header, ...lines].map((part, index) => <Facts key={index} part={part} />)
      )}

      <p className="text-xs text-muted">
        {totals && "Prices are before tax."} {note}
      </p>
    </article>
  );
}
