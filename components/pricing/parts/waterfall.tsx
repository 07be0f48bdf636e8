import type { ReactNode } from "react";
import type { WaterfallStep } from "@/lib/services/evaluation/pricing/waterfall";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";

function barColour({ kind, span: [from, to] = [0, 0] }: WaterfallStep): string {
  if (kind === "list" || kind === "rules") return "bg-muted/50";
  if (kind === "selling") return "bg-accent";
  return to < from ? "bg-good" : "bg-warn";
}

/** The way from list price to selling price, for one unit. */
export function Waterfall({ steps }: { steps: WaterfallStep[] }): ReactNode {
  const highest = Math.max(...steps.flatMap(({ span = [] }) => span), Number.MIN_VALUE);
  const percent = (amount: number): number => (Math.max(0, amount) / highest) * 100;

  return (
    <ol aria-label="Price waterfall" className="space-y-1">
      {steps.map((step, index) => {
        const { kind, name, detail, amount, span, href } = step;
        const [low, high] = [Math.min, Math.max].map((pick) => percent(pick(...(span ?? [0]))));

        return (
          <li
            key={index}
            className={cn(
              "grid grid-cols-[1fr_26%_5.5rem] items-center gap-3",
              kind === "selling" && "border-t pt-1.5 font-semibold",
            )}
          >
            <div className="min-w-0">
              {href ? (
                <Link href={href} className="inline-block py-0.5 link">
                  {name}
                </Link>
              ) : (
                name
              )}
              {detail && <p className="text-xs text-muted">{detail}</p>}
            </div>

            {span ? (
              <div aria-hidden className="relative h-3.5">
                <div
                  className={cn("absolute inset-y-0 min-w-0.5 rounded-xs", barColour(step))}
                  style={{ right: `${100 - (high ?? 0)}%`, width: `${(high ?? 0) - (low ?? 0)}%` }}
                />
              </div>
            ) : (
              <span className="text-xs text-muted">Charged on top</span>
            )}

            <span className="text-right tabular-nums">{amount}</span>
          </li>
        );
      })}
    </ol>
  );
}
