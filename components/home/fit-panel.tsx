import type { ReactNode } from "react";
import { countWording, percentOf } from "@/lib/engine/model/wording";
import type { HomeScreen } from "@/lib/services/administration/home";
import { LinkButton } from "../ui/button";
import { Panel } from "../ui/panel";

export function FitPanel({ orders, tally, isCurrent }: NonNullable<HomeScreen["fit"]>): ReactNode {
  const actions = (
    <>
      <LinkButton href="/past-orders">{tally ? "See the fit" : "Measure the fit"}</LinkButton>
      <LinkButton href="/past-orders?view=suggestions">Find better rules</LinkButton>
    </>
  );

  return (
    <Panel title="How often the rules are right" actions={actions}>
      <p className="flex items-baseline gap-2 px-4 py-3 text-muted">
        {tally?.recorded ? (
          <>
            <span className="text-2xl font-semibold tracking-tight text-ink tabular-nums">
              {percentOf(tally.matched, tally.recorded)}
            </span>
            of the values recorded on {countWording(orders, "past order")}
            {!isCurrent && ", before the latest changes"}.
          </>
        ) : (
          `Your ${countWording(orders, "past order")} can show which values people keep typing or correcting.`
        )}
      </p>
    </Panel>
  );
}
