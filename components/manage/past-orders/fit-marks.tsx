import type { ReactNode } from "react";
import { percentOf } from "@/lib/engine/model/wording";
import type { AttributeFit, Tally } from "@/lib/services/changes/history/fit-tally";
import { cn } from "../../ui/cn";

const MOST_MONTHS = 24;
const MONTH = new Intl.DateTimeFormat("en", { month: "short", year: "numeric", timeZone: "UTC" });

export function FitBar({ matched, recorded, muted }: Tally & { muted?: boolean }): ReactNode {
  return (
    <div className="flex items-center gap-2">
      <div aria-hidden className="h-2 flex-1 overflow-hidden rounded-full bg-line">
        <div
          className={cn("h-full", muted ? "bg-muted" : "bg-accent")}
          style={{ width: percentOf(matched, recorded) }}
        />
      </div>
      <span className="w-9 text-right font-medium tabular-nums">
        {percentOf(matched, recorded)}
      </span>
    </div>
  );
}

/** A column for each of the last months, as high as the share that the rules got right. */
export function Trend({
  months,
  large,
}: Pick<AttributeFit, "months"> & { large?: boolean }): ReactNode {
  const shown = months.slice(-MOST_MONTHS).map((each) => ({
    name: MONTH.format(Date.parse(each.month)),
    share: percentOf(each.matched, each.recorded),
  }));
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return null;

  return (
    <div>
      <div
        role="img"
        aria-label={`From ${first.share} in ${first.name} to ${last.share} in ${last.name}`}
        className={cn("flex gap-px", large ? "h-16 gap-1" : "h-5")}
      >
        {shown.map(({ name, share }) => (
          <div key={name} title={`${name}: ${share}`} className="flex flex-1 items-end bg-subtle">
            <div className="w-full bg-accent/60" style={{ height: share }} />
          </div>
        ))}
      </div>

      {large && (
        <p aria-hidden className="mt-1 flex justify-between text-xs text-muted">
          {[first, last].map(({ name, share }, index) => (
            <span key={index}>
              {name}: {share}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}
