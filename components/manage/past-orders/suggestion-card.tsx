"use client";

import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { acceptSuggestionAction, dismissSuggestionAction } from "@/lib/actions/changes";
import { countWording, percentOf } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { SuggestionView } from "@/lib/services/changes/history/queries";
import type { TableView } from "@/lib/services/changes/history/suggestion-wording";
import { useWrite } from "../../shared/editing/use-write";
import { EditButton } from "../../shared/session/visitor";
import { Badge } from "../../ui/badge";
import { LinkButton } from "../../ui/button";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { FitBar } from "./fit-marks";
import { OrderLink } from "./past-orders-page";

const MISS_COLUMNS = [{ heading: "Order" }, { heading: "It would give" }, { heading: "Recorded" }];

function Folded({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details className="border-t">
      <summary className="px-4 py-2 text-accent">{summary}</summary>
      <div tabIndex={0} className="max-h-96 overflow-y-auto">
        {children}
      </div>
    </details>
  );
}

function LearnedTable({ headings, rows, total }: TableView): ReactNode {
  const name = `The table by ${headings.slice(0, -1).join(" and ")}`;
  const count =
    total > rows.length
      ? `the first ${rows.length} of ${total.toLocaleString("en")} rows`
      : countWording(total, "row");

  return (
    <Folded summary={`${name}: ${count}`}>
      <Table label={name} columns={headings.map((heading) => ({ heading }))}>
        {rows.map((cells, index) => (
          <Row key={index}>
            {cells.map((cell, at) => (
              <Cell key={at}>{cell}</Cell>
            ))}
          </Row>
        ))}
      </Table>
    </Folded>
  );
}

function Actions({ id, state, entity, attribute }: SuggestionView): ReactNode {
  const [write, isWriting] = useWrite();
  const dismiss = (isDismissed: boolean): void =>
    write(() => dismissSuggestionAction({ id, isDismissed }));

  if (state === "dismissed")
    return <EditButton onClick={() => dismiss(false)}>Bring back</EditButton>;
  if (state !== "open")
    return <LinkButton href={hrefOf("/rules", { entity, attribute })}>Open its rules</LinkButton>;

  return (
    <>
      <EditButton disabled={isWriting} onClick={() => dismiss(true)}>
        Dismiss
      </EditButton>
      <EditButton
        variant="primary"
        icon={Check}
        busy={isWriting}
        onClick={() => write(() => acceptSuggestionAction({ id }))}
      >
        Accept
      </EditButton>
    </>
  );
}

const BADGES = {
  open: undefined,
  accepted: <Badge tone="good">Accepted</Badge>,
  dismissed: <Badge>Dismissed</Badge>,
  outdated: <Badge tone="warn">Its rules have changed since</Badge>,
};

function Evidence({
  evidence,
  noun,
  saves,
  empty,
  fallsThrough,
  exceptions,
}: SuggestionView): ReactNode {
  const { tested, right, answered, today, commonest } = evidence;
  const bars = {
    "This suggestion": right,
    "Today’s rules": today,
    "The commonest value": commonest,
  };

  return (
    <div className="grid grid-cols-[1fr_20rem] items-start gap-6">
      <div className="space-y-1">
        <p>
          Right on {percentOf(right, tested)} of the last {countWording(tested, noun)}. Today’s
          rules are right on {percentOf(today, tested)}.
          {saves > 0 && ` That saves ${countWording(saves, "correction")}.`}
          {answered < tested &&
            ` It leaves ${countWording(tested - answered, noun)} empty, and is right on ${percentOf(right, answered)} of the others.`}
        </p>
        <p className="text-xs text-muted">
          {fallsThrough
            ? "Today’s rules stay, and are tried if this rule finds nothing."
            : exceptions.length > 0
              ? "This rule replaces any general rule that you have today."
              : "This rule replaces any rules that you have today."}
          {exceptions.length > 0 &&
            ` Your ${countWording(exceptions.length, "rule for a special case stays, and is", "rules for special cases stay, and are")} tried first.`}
          {empty > 0 &&
            ` The attribute is empty on ${countWording(empty, noun)}, which are not counted, and which it may fill.`}
        </p>
      </div>

      <dl className="grid grid-cols-[auto_1fr] gap-x-3 text-xs">
        {Object.entries(bars).map(([label, matched], index) => (
          <div key={label} className="contents">
            <dt className="text-muted">{label}</dt>
            <dd>
              <FitBar matched={matched} recorded={tested} muted={index > 0} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function SuggestionCard(suggestion: SuggestionView): ReactNode {
  const { entityName, name, sentence, state, tables, misses, evidence, noun } = suggestion;
  const wrong = evidence.tested - evidence.right;

  return (
    <Panel
      title={`${entityName} › ${name}`}
      badges={BADGES[state]}
      actions={<Actions {...suggestion} />}
    >
      <div className="space-y-2 p-4">
        <p className={state === "open" ? "text-base font-semibold" : "text-muted"}>
          {name}: {sentence}.
        </p>
        {state === "open" && <Evidence {...suggestion} />}
      </div>

      {state === "open" && tables.map((table, index) => <LearnedTable key={index} {...table} />)}

      {state === "open" && wrong > 0 && (
        <Folded
          summary={`The ${countWording(wrong, noun)} that it gets wrong${wrong > misses.length ? `: the latest ${misses.length}` : ""}`}
        >
          <Table label={`Misses of ${name}`} columns={MISS_COLUMNS}>
            {misses.map(({ order, given, recorded }, index) => (
              <Row key={index}>
                <Cell>
                  <OrderLink {...order} />
                </Cell>
                <Cell>{given}</Cell>
                <Cell>{recorded}</Cell>
              </Row>
            ))}
          </Table>
        </Folded>
      )}
    </Panel>
  );
}
