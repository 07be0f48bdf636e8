"use client";

import { Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { countWording, percentOf } from "@/lib/engine/model/wording";
import type { AttributeFit } from "@/lib/services/changes/history/fit-tally";
import type { Fit } from "@/lib/services/changes/history/measure-fit";
import type { HistoryScreen } from "@/lib/services/changes/history/queries";
import type { EnteredEntity } from "@/lib/services/evaluation/past/entered-attributes";
import { RunButton, RunStatus } from "../../shared/runs/run-status";
import { useRun } from "../../shared/runs/use-run";
import { useUrl } from "../../shared/session/use-url";
import { LinkButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { EnteredPanel } from "./entered-panel";
import { FitDetails } from "./fit-details";
import { FitBar, Trend } from "./fit-marks";
import { NoOrders, PastOrdersPage, startsByItself } from "./past-orders-page";

const COLUMNS = [
  { heading: "Attribute" },
  { heading: "Right", className: "w-[28%]" },
  { heading: "Trend", className: "w-22 max-xl:hidden" },
  { heading: "Corrections", className: "w-24 text-right" },
];

const keyOf = ({ entity, attribute }: AttributeFit): string => `${entity}.${attribute}`;

function Attributes({ attributes }: Fit): ReactNode {
  const url = useUrl();
  const selected = attributes.find((each) => keyOf(each) === url.get("selected")) ?? attributes[0];
  if (!selected) return null;

  return (
    <div className="grid grid-cols-2 items-start gap-4">
      <Panel title="What people keep typing or correcting">
        <Table label="Fit by attribute" columns={COLUMNS}>
          {attributes.map((each) => (
            <Row key={keyOf(each)} className={cn(each === selected && "bg-accent-soft")}>
              <Cell>
                <RowButton
                  aria-current={each === selected || undefined}
                  onClick={() => url.set({ selected: keyOf(each) })}
                >
                  {each.name}
                </RowButton>
                <p className="text-xs text-muted">{each.entityName}</p>
              </Cell>
              <Cell>
                <FitBar {...each} />
              </Cell>
              <Cell className="max-xl:hidden">
                <Trend months={each.months} />
              </Cell>
              <Cell className="text-right tabular-nums">
                {(each.recorded - each.matched).toLocaleString("en")}
              </Cell>
            </Row>
          ))}
        </Table>
      </Panel>

      <FitDetails key={keyOf(selected)} {...selected} />
    </div>
  );
}

function Headline({ orders, recorded, matched, skipped }: Fit): ReactNode {
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p role="status" aria-label="Fit" className="text-base font-semibold">
          {recorded > 0
            ? `The draft gives ${percentOf(matched, recorded)} of the values recorded on ${countWording(orders, "order")}.`
            : "People enter all that these orders have, so nothing is left for rules to give."}
        </p>
        <LinkButton icon={Lightbulb} href="/past-orders?view=suggestions">
          Find better rules
        </LinkButton>
      </div>

      {skipped.count > 0 && (
        <Notice tone="warn">
          {countWording(skipped.count, "order")} could not be replayed. {skipped.reason}
        </Notice>
      )}
    </>
  );
}

export function FitView({
  entered,
  ...screen
}: HistoryScreen<Fit> & { entered: EnteredEntity[] }): ReactNode {
  const { orders, analysis } = screen;
  const run = useRun("fit", startsByItself(screen) && !analysis?.isCurrent);

  if (orders === 0) return <NoOrders />;

  return (
    <PastOrdersPage>
      <Panel
        title="How often the rules are right"
        actions={<RunButton run={run} analysis={analysis} verb="Measure" />}
      >
        <div className="space-y-3 p-4">
          {analysis ? (
            <Headline {...analysis.result} />
          ) : (
            <p className="text-muted">
              Each of your {countWording(orders, "order")} is completed from what people enter, and
              compared with what was recorded.
            </p>
          )}
          <RunStatus run={run} analysis={analysis} />
        </div>
      </Panel>

      {analysis && <Attributes {...analysis.result} />}
      <EnteredPanel entities={entered} />
    </PastOrdersPage>
  );
}
