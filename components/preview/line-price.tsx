import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { LinePrice } from "@/lib/services/evaluation/preview/price-view";
import type { PartView } from "@/lib/services/evaluation/preview/run-preview";
import { Waterfall } from "../pricing/parts/waterfall";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";
import { amountColumn, Cell, type Column } from "../ui/table";
import { usePreviewControls } from "./preview-context";
import { RecordedNote } from "./recorded-note";

export function priceColumns(prices: (LinePrice | undefined)[]): Column[] {
  const column = (
    heading: string,
    part: "listPrice" | "adjustment" | "sellingPrice" | "total",
  ): Column =>
    amountColumn(
      heading,
      prices.map((price) => price?.[part]),
    );

  return [
    column("List Price", "listPrice"),
    column("Adjustments", "adjustment"),
    column("Selling Price", "sellingPrice"),
    column("Total", "total"),
  ];
}

interface PriceCellsProps extends Pick<PartView, "recorded"> {
  price: LinePrice;
  onOpen: () => void;
}

export function PriceCells({ price, recorded, onOpen }: PriceCellsProps): ReactNode {
  const { otherSetup } = usePreviewControls();
  const { listPrice, adjustment, sellingPrice, total, was, otherwise } = price;

  return (
    <>
      <Cell className="pt-2.5 text-right tabular-nums">{listPrice}</Cell>

      <Cell className="text-right tabular-nums">
        {adjustment && (
          <button
            type="button"
            tabIndex={-1}
            title="Show the price waterfall"
            onClick={onOpen}
            className="h-7 link"
          >
            {adjustment}
          </button>
        )}
      </Cell>

      <Cell className="px-0.5 text-right tabular-nums">
        <div className={cn("rounded-md px-1.5 py-1", was !== undefined && "bg-accent-soft")}>
          {sellingPrice}
          {was !== undefined && <p className="text-xs text-muted">was {was}</p>}
          {otherwise !== undefined && (
            <p className="text-xs font-medium text-warn">
              {otherSetup} gives: {otherwise}
            </p>
          )}
          <RecordedNote recorded={recorded?.sellingPrice} />
        </div>
      </Cell>

      <Cell className={cn("pt-2.5 text-right font-medium tabular-nums", !total && "text-warn")}>
        {total ?? "No price"}
        <RecordedNote recorded={recorded?.total} />
      </Cell>
    </>
  );
}

export function LineWaterfall({
  price,
  fingerprint,
  line,
}: {
  price: LinePrice;
  fingerprint: string;
  line?: number;
}): ReactNode {
  return (
    <div className="mx-2 mb-4 max-w-2xl space-y-1.5">
      <div className="flex justify-between border-b pb-1 text-xs">
        <h3 className="font-semibold">Price, for one unit</h3>
        <Link
          href={hrefOf("/pricing/requests", { preview: fingerprint, line, tab: "modifiers" })}
          className="link"
        >
          Why did a modifier not apply?
        </Link>
      </div>
      {price.waterfall.length > 0 && <Waterfall steps={price.waterfall} />}
    </div>
  );
}
