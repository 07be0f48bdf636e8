"use client";

import { History } from "lucide-react";
import type { ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { Page } from "@/lib/services/core/paging";
import type { OrderRow } from "@/lib/services/evaluation/past/search-orders";
import { FileButtons } from "../../shared/file-buttons";
import { DayFilter } from "../../shared/lists/day-filter";
import { Pager } from "../../shared/lists/pager";
import { useServerSearch } from "../../shared/session/use-url";
import { Badge } from "../../ui/badge";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Link } from "../../ui/link";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { PastOrdersPage } from "./past-orders-page";

const COLUMNS = [
  { heading: "Document" },
  { heading: "Date", className: "w-32" },
  { heading: "Customer" },
  { heading: "Lines", className: "w-20 text-right" },
  { heading: "Recorded Total", className: "w-36 text-right" },
];

export function OrdersView({ orders }: { orders: Page<OrderRow> }): ReactNode {
  const [search, setSearch] = useServerSearch("search", "page");

  return (
    <PastOrdersPage>
      <div className="flex gap-3">
        <DayFilter />
      </div>

      <Panel
        title="Orders and quotes"
        badges={
          <p className="text-xs text-muted">
            {countWording(orders.total, "document")}. Open one to ask “Why?” of any value.
          </p>
        }
        actions={
          <>
            <SearchInput
              label="Number, customer or any value"
              className="w-64"
              value={search}
              onChange={setSearch}
            />
            <FileButtons kind="past-orders" />
          </>
        }
      >
        {orders.total === 0 ? (
          <EmptyState icon={History} title="No past order matches" />
        ) : (
          <Table label="Past orders" columns={COLUMNS}>
            {orders.rows.map(({ id, name, href, day, customer, lines, total, release }) => (
              <Row key={id}>
                <Cell>
                  <Link href={href} className="mr-2 inline-block py-0.5 font-medium link">
                    {name}
                  </Link>
                  {release && <Badge>Answered by release {release}</Badge>}
                </Cell>
                <Cell className="tabular-nums">{day}</Cell>
                <Cell>{customer}</Cell>
                <Cell className="text-right tabular-nums">{lines}</Cell>
                <Cell className="text-right tabular-nums">{total}</Cell>
              </Row>
            ))}
          </Table>
        )}
        <Pager paging={orders} />
      </Panel>
    </PastOrdersPage>
  );
}
