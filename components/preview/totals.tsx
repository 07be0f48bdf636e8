import { Fragment, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { Totals } from "@/lib/services/evaluation/preview/price-view";
import type { RecordedView } from "@/lib/services/evaluation/preview/recorded-view";
import { Link } from "../ui/link";
import { usePreviewControls } from "./preview-context";
import { RecordedNote } from "./recorded-note";

export function TotalsBlock({
  totals,
  recorded,
}: {
  totals: Totals;
  recorded?: RecordedView;
}): ReactNode {
  const { otherSetup } = usePreviewControls();
  const rows = {
    "At list price": totals.listTotal,
    Adjustments: totals.adjustments,
    Freight: totals.freight,
  };

  return (
    <div
      role="group"
      aria-label="Totals"
      className="flex items-end justify-between gap-6 border-t py-3 pr-14 pl-4"
    >
      <div className="min-w-0 space-y-1 text-xs">
        {totals.unpriced > 0 && (
          <p className="font-medium text-warn">
            The total leaves out {countWording(totals.unpriced, "line")} without a price.
          </p>
        )}

        {totals.messages.map((text) => (
          <p key={text} className="text-warn">
            {text}
          </p>
        ))}

        <Link
          href={hrefOf("/pricing/requests", { preview: totals.fingerprint })}
          className="inline-block link"
        >
          Open in the Request Viewer
        </Link>
      </div>

      <div className="w-60 shrink-0 text-right tabular-nums">
        <dl className="grid grid-cols-[auto_1fr] gap-y-0.5">
          {Object.entries(rows).map(([label, amount]) => (
            <Fragment key={label}>
              <dt className="text-left text-muted">{label}</dt>
              <dd>{amount}</dd>
            </Fragment>
          ))}

          <dt className="mt-1 border-t pt-1.5 text-left text-base font-semibold">
            Total {totals.currency}
          </dt>
          <dd className="mt-1 border-t pt-1.5 text-base font-semibold">{totals.grandTotal}</dd>
        </dl>

        {totals.otherwise && (
          <p className="text-xs font-medium text-warn">
            {otherSetup} gives: {totals.otherwise}
          </p>
        )}
        <RecordedNote recorded={recorded} label="Recorded, before freight" />
      </div>
    </div>
  );
}
