"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Percent, Plus, ReceiptText } from "lucide-react";
import { useState, type ReactNode } from "react";
import { deletePriceLineAction } from "@/lib/actions/pricing";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import { countWording } from "@/lib/engine/model/wording";
import type { PriceLinePage, PriceLineRow } from "@/lib/services/pricing/price-lines/search-lines";
import { WithNames } from "../../shared/catalog/catalog-context";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { RowBadges } from "../../shared/editing/row-badges";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { FileButtons } from "../../shared/file-buttons";
import { Pager } from "../../shared/lists/pager";
import { fetchJson } from "../../shared/session/fetch-json";
import { useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Skeleton } from "../../ui/skeleton";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { useDebounced } from "../../ui/use-debounced";
import { ChangePricesDialog } from "./change-prices-dialog";
import { PriceLineDialog } from "./price-line-dialog";

export function PriceLines({ list, revision }: { list: PriceList; revision: number }): ReactNode {
  const url = useUrl();
  const [text, setText] = useState(url.get("find") ?? "");
  const { opened, deleting, open, close, menu } = useRowDialogs<PriceLineRow>();
  const [isChanging, setChanging] = useState(false);
  const params = { list: list.code, search: useDebounced(text, 150), page: url.get("lines") };

  const { data, isError, refetch } = useQuery({
    queryKey: ["price lines", params, revision],
    queryFn: ({ signal }) => fetchJson<PriceLinePage>("/api/ui/price-lines", params, signal),
    placeholderData: keepPreviousData,
  });

  const columns = [
    { heading: "Product" },
    { heading: "Unit", className: "w-16" },
    { heading: `Price in ${list.currency}`, className: "w-[28%] text-right" },
    { heading: "Precedence", className: "w-24 text-right" },
    { heading: "Actions", hidden: true, className: "w-12" },
  ];

  function search(find: string): void {
    setText(find);
    url.set({ find, lines: undefined });
  }

  return (
    <Panel
      title="Lines"
      badges={
        data && (
          <p className="text-xs text-muted">
            {countWording(
              data.total,
              params.search ? "match" : "line",
              params.search ? "matches" : "lines",
            )}
          </p>
        )
      }
      actions={
        <>
          <SearchInput
            label="Search lines"
            className="w-36 xl:w-56"
            value={text}
            onChange={search}
          />
          <FileButtons kind={`price-lines:${list.code}`} />
          <EditButton icon={Percent} disabled={!data?.total} onClick={() => setChanging(true)}>
            Change prices
          </EditButton>
          <EditButton icon={Plus} onClick={() => open({})}>
            New line
          </EditButton>
        </>
      }
    >
      {isError && (
        <Notice
          tone="bad"
          className="m-4"
          actions={<Button onClick={() => refetch()}>Try again</Button>}
        >
          The lines could not be loaded.
        </Notice>
      )}
      {!data && !isError && <Skeleton className="m-4 h-40" />}
      {data?.total === 0 && (
        <EmptyState icon={ReceiptText} title={params.search ? "No line matches" : "No lines yet"} />
      )}

      {data && data.total > 0 && (
        <>
          <Table label="Lines" columns={columns}>
            {data.rows.map((row) => (
              <Row key={row.id} className="*:py-0.5">
                <Cell>
                  <div className="flex flex-wrap items-center gap-x-1.5">
                    <RowButton onClick={() => open({ row })}>{row.product}</RowButton>
                    <RowBadges notLive={row.notLive} />
                  </div>
                  {row.when && <p className="text-xs text-muted">{row.when}</p>}
                </Cell>
                <Cell className="text-muted">{row.unit ?? "Any"}</Cell>
                <Cell className="text-right tabular-nums">{row.price}</Cell>
                <Cell className="text-right text-muted tabular-nums">{row.precedence}</Cell>
                <Cell>{menu(row, row.product)}</Cell>
              </Row>
            ))}
          </Table>
          <Pager paging={{ ...data, turnTo: (lines) => url.set({ lines }) }} />
        </>
      )}

      {opened && (
        <WithNames names={data?.names ?? []}>
          <PriceLineDialog {...opened} list={list} onClose={close} />
        </WithNames>
      )}

      {isChanging && (
        <ChangePricesDialog list={list} search={text.trim()} onClose={() => setChanging(false)} />
      )}

      {deleting && (
        <DeleteDialog
          name={`the price of ${deleting.product}`}
          consequence="It leaves the draft now, and the live release when you next generate."
          remove={() =>
            deletePriceLineAction({ list: list.code, id: deleting.id, version: deleting.version })
          }
          onClose={close}
        />
      )}
    </Panel>
  );
}
