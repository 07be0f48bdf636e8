import type { ReactNode } from "react";
import { countWording, percentOf } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { AttributeFit } from "@/lib/services/changes/history/fit-tally";
import { LinkButton } from "../../ui/button";
import { Link } from "../../ui/link";
import { Panel, Part } from "../../ui/panel";
import { FitBar, Trend } from "./fit-marks";
import { OrderLink } from "./past-orders-page";

/** One attribute: its trend, its rules, its commonest misses and the orders behind them. */
export function FitDetails(fit: AttributeFit): ReactNode {
  const { entity, attribute, isAmount, recorded, matched, live, months, sources, misses } = fit;
  const rulesHref = (selected?: string): string =>
    hrefOf("/rules", { entity, attribute, selected });

  return (
    <Panel
      title={`${fit.entityName} › ${fit.name}`}
      actions={!isAmount && <LinkButton href={rulesHref()}>Open its rules</LinkButton>}
    >
      <div className="space-y-5 p-4">
        <p>
          The draft gives the recorded value {matched.toLocaleString("en")} times out of{" "}
          {recorded.toLocaleString("en")}.
          {live !== matched && ` Live is right on ${percentOf(live, recorded)}.`}
        </p>

        {months.length > 1 && (
          <Part title="By month">
            <Trend months={months} large />
          </Part>
        )}

        <Part
          title={isAmount ? "By price list and modifiers" : "By rule and source"}
          hint="What people correct most comes first."
        >
          <ul className="space-y-2">
            {sources.slice(0, 10).map((source) => (
              <li key={source.text} className="grid grid-cols-[1fr_8rem] items-center gap-x-4">
                <div className="min-w-0">
                  {source.rule ? (
                    <Link href={rulesHref(source.rule)} className="link">
                      {source.text}
                    </Link>
                  ) : (
                    source.text
                  )}
                  <p className="text-xs text-muted">
                    Corrected {(source.recorded - source.matched).toLocaleString("en")} of{" "}
                    {countWording(source.recorded, "time")}
                  </p>
                </div>
                <FitBar {...source} />
              </li>
            ))}
          </ul>
        </Part>

        {misses.length > 0 && (
          <Part title="Commonest misses" hint="Open one for its latest orders.">
            <div className="divide-y rounded-md border">
              {misses.map((miss) => (
                <details key={`${miss.given} ${miss.recorded}`} className="px-3">
                  <summary className="py-1.5">
                    The rules give <span className="font-medium">{miss.given}</span>, and the order
                    has <span className="font-medium">{miss.recorded}</span>:{" "}
                    <span className="text-muted">{countWording(miss.count, "time")}</span>
                  </summary>
                  <ul className="pb-2 pl-4">
                    {miss.orders.map((order) => (
                      <li key={order.id}>
                        <OrderLink {...order} />
                      </li>
                    ))}
                  </ul>
                </details>
              ))}
            </div>
          </Part>
        )}
      </div>
    </Panel>
  );
}
