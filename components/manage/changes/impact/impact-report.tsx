"use client";

import { useState, type ReactNode } from "react";
import { formatAmount } from "@/lib/engine/model/pricing/wording";
import type { ImpactReport as Report } from "@/lib/services/changes/impact/measure-impact";
import type { ReplayedDocument } from "@/lib/services/changes/impact/replay-documents";
import { Pager, useLocalPage } from "../../../shared/lists/pager";
import { Button } from "../../../ui/button";
import { cn } from "../../../ui/cn";
import { Link } from "../../../ui/link";
import { Panel } from "../../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../../ui/table";
import { SideBySide } from "./side-by-side";

const GROUP_COLUMNS = [
  { heading: "Value", className: "w-[28%]" },
  { heading: "Responsible" },
  { heading: "Documents", className: "w-28 text-right" },
];

const MOVE_COLUMNS = [
  { heading: "Toward Recorded", className: "w-36 text-right" },
  { heading: "Away", className: "w-20 text-right" },
];

const DOCUMENT_COLUMNS = [
  { heading: "Document", className: "w-[32%]" },
  { heading: "What Changes" },
  { heading: "Live Total", className: "w-32 text-right" },
  { heading: "Draft Total", className: "w-36 text-right" },
];

function totalOf({ totals }: ReplayedDocument, side: "live" | "draft"): string | undefined {
  if (totals?.unpriced?.includes(side)) return "No price";

  return (
    totals && `${formatAmount(totals[side], totals[side].split(".")[1]?.length)} ${totals.currency}`
  );
}

export function ImpactReport({ groups, changed, moves, between }: Report): ReactNode {
  const hasMoves = moves !== undefined;

  const [key, setKey] = useState<string>();
  const [opened, setOpened] = useState<ReplayedDocument>();

  const chosen = groups.find((group) => group.key === key);
  const { count, listed } = chosen ?? changed;
  const paging = useLocalPage(listed, 15);

  function choose(group?: string): void {
    setKey(group);
    paging.turnTo(1);
  }

  return (
    <>
      <Panel title="What changes, and why">
        <Table label="What changes" columns={[...GROUP_COLUMNS, ...(hasMoves ? MOVE_COLUMNS : [])]}>
          {groups.map((group) => (
            <Row key={group.key} className={cn(group === chosen && "bg-accent-soft")}>
              <Cell>
                <RowButton onClick={() => choose(group.key)}>{group.name}</RowButton>
              </Cell>
              <Cell>
                {group.cause?.href ? (
                  <Link href={group.cause.href} className="link">
                    {group.cause.title}
                  </Link>
                ) : (
                  <span className="text-muted">
                    {group.cause?.title ?? "Follows from another change"}
                  </span>
                )}
              </Cell>
              <Cell className="text-right tabular-nums">{group.count.toLocaleString("en")}</Cell>
              {hasMoves &&
                (["toward", "away"] as const).map((way) => (
                  <Cell key={way} className="text-right tabular-nums">
                    {group.moves[way].toLocaleString("en")}
                  </Cell>
                ))}
            </Row>
          ))}
        </Table>
        {hasMoves && (
          <p className="border-t px-4 py-2 text-xs text-muted">
            Toward and Away count values, so each line of a document counts. A price moves toward
            the recorded price when it comes closer, even if it is not the same.
          </p>
        )}
      </Panel>

      <Panel
        title={chosen ? `Documents whose ${chosen.name} changes` : "Documents that change"}
        badges={
          count > listed.length && (
            <p className="text-xs text-muted">
              The first {listed.length.toLocaleString("en")} are listed
            </p>
          )
        }
        actions={chosen && <Button onClick={() => choose()}>Show all</Button>}
      >
        <Table label="Documents" columns={DOCUMENT_COLUMNS}>
          {paging.rows.map((document) => (
            <Row key={document.position}>
              <Cell>
                <RowButton onClick={() => setOpened(document)}>{document.name}</RowButton>
              </Cell>
              <Cell>{[...new Set(document.differences.map(({ name }) => name))].join(", ")}</Cell>
              <Cell className="text-right tabular-nums">{totalOf(document, "live")}</Cell>
              <Cell className="text-right tabular-nums">{totalOf(document, "draft")}</Cell>
            </Row>
          ))}
        </Table>
        <Pager paging={paging} />
      </Panel>

      {opened && (
        <SideBySide document={opened} between={between} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}
