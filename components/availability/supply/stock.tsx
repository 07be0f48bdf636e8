"use client";

import { Plus, Warehouse } from "lucide-react";
import type { ReactNode } from "react";
import { deleteStockedAction } from "@/lib/actions/promising";
import { describeDay } from "@/lib/engine/model/wording";
import type { StockedRow, SupplyScreen } from "@/lib/services/data/inventory/queries";
import type { StockPlace } from "@/lib/services/data/inventory/stored-inventory";
import { useNameOf } from "../../shared/catalog/catalog-context";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { useRowDialogs } from "../../shared/editing/use-row-dialogs";
import { LIST_AND_DETAIL, SearchList } from "../../shared/lists/search-list";
import { useServerSearch, useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { ListButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Panel } from "../../ui/panel";
import { Facts } from "../facts";
import { Movements } from "./movements";
import { StockedDialog } from "./stock-dialogs";

export function Stock({ stocked, selected, rules }: Omit<SupplyScreen, "catalog">): ReactNode {
  const url = useUrl();
  const nameOf = useNameOf();
  const [search, setSearch] = useServerSearch("search", "page");
  const { opened, deleting, open, close, menu } = useRowDialogs<StockedRow>();

  const titleOf = ({ item, warehouse }: StockPlace): string =>
    `${nameOf("ITEM", item)} at ${nameOf("WAREHOUSE", warehouse)}`;

  function select({ item, warehouse }: StockPlace): void {
    close();
    url.load({ item, warehouse, rows: undefined });
  }

  return (
    <div className={LIST_AND_DETAIL}>
      <Panel
        title="Stocked items"
        actions={
          <EditButton icon={Plus} aria-label="New stocked item" onClick={() => open({})}>
            New
          </EditButton>
        }
      >
        <SearchList
          paging={stocked}
          search={search}
          onSearch={setSearch}
          keyOf={(row) => `${row.item} ${row.warehouse}`}
        >
          {(row) => (
            <ListButton
              isSelected={row.item === selected?.item && row.warehouse === selected.warehouse}
              onClick={() => select(row)}
            >
              <span className="block font-medium">{nameOf("ITEM", row.item)}</span>{" "}
              <span className="block text-xs text-muted">{nameOf("WAREHOUSE", row.warehouse)}</span>
            </ListButton>
          )}
        </SearchList>

        {stocked.total === 0 && (
          <EmptyState
            icon={Warehouse}
            title={search ? "Nothing matches" : "Nothing is stocked yet"}
          >
            {!search && "Import your supply and demand, or add an item to a warehouse."}
          </EmptyState>
        )}
      </Panel>

      {selected && (
        <div className="min-w-0 space-y-4">
          <Panel title={titleOf(selected)} actions={menu(selected, titleOf(selected))}>
            <Facts
              facts={{
                Unit: nameOf("UOM", selected.uom),
                "ATP Rule": selected.atp
                  ? (rules.find(({ code }) => code === selected.rule)?.name ?? "The warehouse’s")
                  : "Not checked",
                "Infinite Fence": selected.fence ? describeDay(selected.fence) : "None",
                Substitutes: selected.substitutable ? "Allowed" : "Not allowed",
              }}
            />
          </Panel>
          <Movements stocked={selected} />
        </div>
      )}

      {opened && <StockedDialog {...opened} rules={rules} onSaved={select} onClose={close} />}
      {deleting && (
        <DeleteDialog
          name={titleOf(deleting)}
          consequence="The warehouse stops stocking it at once."
          remove={() =>
            deleteStockedAction({
              item: deleting.item,
              warehouse: deleting.warehouse,
              version: deleting.version,
            })
          }
          onClose={close}
        />
      )}
    </div>
  );
}
