"use client";

import { useState, type ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type {
  HistoryScreen,
  SuggestionsView as Found,
} from "@/lib/services/changes/history/queries";
import { RunButton, RunStatus } from "../../shared/runs/run-status";
import { useRun } from "../../shared/runs/use-run";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { Checkbox } from "../../ui/toggles";
import { NoOrders, PastOrdersPage, startsByItself } from "./past-orders-page";
import { SuggestionCard } from "./suggestion-card";

const COLUMNS = [{ heading: "Attribute", className: "w-72" }, { heading: "Why not" }];

export function SuggestionsView(screen: HistoryScreen<Found>): ReactNode {
  const { orders, analysis } = screen;
  const { suggestions = [], others = [] } = analysis?.result ?? {};

  // Accepting one changes the draft, and the others still hold. So only the first search is unasked.
  const run = useRun("suggestions", startsByItself(screen) && !analysis);
  const [cautious, setCautious] = useState(analysis?.result.cautious ?? false);

  if (orders === 0) return <NoOrders />;

  return (
    <PastOrdersPage>
      <Panel
        title="Rules that your orders follow"
        actions={<RunButton run={run} analysis={analysis} verb="Search" options={{ cautious }} />}
      >
        <div className="space-y-2 p-4">
          {analysis && (
            <p role="status" aria-label="Suggestions" className="text-base font-semibold">
              {countWording(suggestions.length, "suggestion")} from{" "}
              {countWording(analysis.result.orders, "order")}
            </p>
          )}
          <p className="text-muted">
            Each rule is found in your earlier orders, and tested on the latest 20%. A rule that you
            accept goes into the draft, and nothing goes live until you generate.
          </p>
          <Checkbox
            label="Be cautious in the next search: give no default where past orders disagree"
            checked={cautious}
            onChange={setCautious}
          />
          <RunStatus run={run} analysis={analysis} />
        </div>
      </Panel>

      {suggestions.map((suggestion) => (
        <SuggestionCard key={suggestion.id} {...suggestion} />
      ))}

      {others.length > 0 && (
        <Panel title="No suggestion">
          <Table label="Attributes without a suggestion" columns={COLUMNS}>
            {others.map(({ entity, attribute, entityName, name, reason }) => (
              <Row key={`${entity}.${attribute}`}>
                <Cell>
                  {entityName} › {name}
                </Cell>
                <Cell className="text-muted">{reason}</Cell>
              </Row>
            ))}
          </Table>
        </Panel>
      )}
    </PastOrdersPage>
  );
}
