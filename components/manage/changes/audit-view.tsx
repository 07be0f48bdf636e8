"use client";

import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import type { Activity } from "@/lib/services/core/audit";
import type { Page } from "@/lib/services/core/paging";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch } from "../../shared/session/use-url";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { ChangesPage } from "./changes-page";

const COLUMNS = [
  { heading: "When", className: "w-44" },
  { heading: "Who", className: "w-40" },
  { heading: "What" },
];

export function AuditView({ entries }: { entries: Page<Activity> }): ReactNode {
  const [search, setSearch] = useServerSearch("search", "page");

  return (
    <ChangesPage>
      <Panel
        title="Audit log"
        actions={<SearchInput label="Search" value={search} onChange={setSearch} />}
      >
        {entries.total === 0 ? (
          <EmptyState icon={ScrollText} title="Nothing matches" />
        ) : (
          <Table label="Audit log" columns={COLUMNS}>
            {entries.rows.map(({ id, at, by, summary }) => (
              <Row key={id} className="align-top">
                <Cell className="text-muted tabular-nums">{at}</Cell>
                <Cell>{by}</Cell>
                <Cell>{summary}</Cell>
              </Row>
            ))}
          </Table>
        )}
        <Pager paging={entries} />
      </Panel>
    </ChangesPage>
  );
}
