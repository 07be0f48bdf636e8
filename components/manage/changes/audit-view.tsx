"use client";

import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { AuditEntry, AuditScreen } from "@/lib/services/changes/search-audit";
import { BeforeAndAfter } from "../../shared/editing/before-and-after";
import { DayFilter } from "../../shared/lists/day-filter";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch, useUrl } from "../../shared/session/use-url";
import { DownloadButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { ChangesPage } from "./changes-page";
import { LineDiff } from "./line-diff";

const COLUMNS = [
  { heading: "When", className: "w-44" },
  { heading: "Who", className: "w-40" },
  { heading: "What" },
];

/** A few short values are shown at once, and more on request. */
function Values({ changes }: Pick<AuditEntry, "changes">): ReactNode {
  // A function's code has no label. A field of several lines has one, and must keep it.
  const isCode = ({ label, before = "", after = "" }: AuditEntry["changes"][number]): boolean =>
    !label && (before + after).includes("\n");

  const list = (
    <>
      <BeforeAndAfter rows={changes.filter((each) => !isCode(each))} />
      {changes.filter(isCode).map(({ before, after }, index) => (
        <LineDiff key={index} before={before} after={after} />
      ))}
    </>
  );

  if (JSON.stringify(changes).length < 400) return <div className="text-xs">{list}</div>;

  return (
    <details className="text-xs">
      <summary className="w-fit py-1 text-accent">Old and new values</summary>
      {list}
    </details>
  );
}

export function AuditView({ entries }: { entries: AuditScreen }): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useServerSearch("search", "page");
  const filter = { search: url.get("search"), from: url.get("from"), to: url.get("to") };

  return (
    <ChangesPage toolbar={<DayFilter />}>
      <Panel
        title="Audit log"
        actions={
          <>
            <SearchInput label="Search" value={search} onChange={setSearch} />
            {entries.mayExport ? (
              <DownloadButton href={hrefOf("/api/ui/audit", filter)}>Export</DownloadButton>
            ) : (
              <p className="px-2 text-xs text-muted">To export, choose fewer days.</p>
            )}
          </>
        }
      >
        {entries.total === 0 ? (
          <EmptyState icon={ScrollText} title="Nothing matches" />
        ) : (
          <Table label="Audit log" columns={COLUMNS}>
            {entries.rows.map(({ id, at, by, summary, changes }) => (
              <Row key={id} className="align-top">
                <Cell className="text-muted tabular-nums">{at}</Cell>
                <Cell>{by}</Cell>
                <Cell>
                  {summary}
                  <Values changes={changes} />
                </Cell>
              </Row>
            ))}
          </Table>
        )}
        <Pager paging={entries} />
      </Panel>
    </ChangesPage>
  );
}
