import { movements, stockedItems } from "@/db/schema/inventory";
import { toDate, toDay } from "@/lib/engine/model/days";
import { ZERO } from "@/lib/engine/model/decimal";
import type { Named } from "@/lib/engine/model/wording";
import { Position } from "@/lib/engine/promising/stock/position";
import { today } from "../../core/environment";
import { countRows, readPage, slicePage, type Page } from "../../core/paging";
import { inText, matching } from "../../core/search";
import { defineQuery, type Caller } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup, type RecordKey } from "../../setup/named-setup";
import { inNameOf } from "../records/search-records";
import { findStocked, isAt, storedInventory } from "./stored-inventory";

const PAGE_SIZE = 15;
const ROWS_PAGE_SIZE = 25;

export type StockedRow = typeof stockedItems.$inferSelect;

export type MovementRow = typeof movements.$inferSelect & {
  leftOut?: string;
  /** The projected balance after this row, if it counts. */
  balance?: number;
};

export interface SupplyScreen {
  catalog: CatalogView;
  stocked: Page<StockedRow>;
  selected?: StockedRow & { rows: Page<MovementRow>; fence?: string; overdrawnOn?: string };
  /** Those that are live, as a stocked item takes effect at once. */
  rules: Named[];
}

function pictureOf(
  { db }: Caller,
  named: NamedSetup,
  stocked: StockedRow,
  wanted: string | undefined,
): SupplyScreen["selected"] {
  const world = { setup: named.promising, today: toDay(today()), inventory: storedInventory(db) };
  const position = new Position(world, stocked.item, stocked.warehouse);
  let [balance, planned] = [ZERO, ZERO];
  let overdrawnOn: string | null | undefined;

  const all = db
    .select()
    .from(movements)
    .where(isAt(movements, stocked))
    .all()
    .map((row) => ({ row, ...position.entryFor(row.side, row) }))
    .sort(
      (a, b) =>
        a.day - b.day ||
        b.side.localeCompare(a.side) ||
        (a.row.date ?? "").localeCompare(b.row.date ?? ""),
    )
    .map(({ row, leftOut }): MovementRow => {
      if (leftOut) return { ...row, leftOut };

      balance = row.side === "supply" ? balance.plus(row.quantity) : balance.minus(row.quantity);
      planned = planned.plus(row.planned ?? 0);

      // What a booking waits for is no surprise, and its own row tells of it.
      if (balance.plus(planned).lt(0)) overdrawnOn ??= row.date;
      return { ...row, balance: balance.toNumber() };
    });

  const page = slicePage(all, wanted, ROWS_PAGE_SIZE);

  return {
    ...stocked,
    rows: page,
    // A member of a family can draw on supply that is not among these rows.
    overdrawnOn:
      named.promising.familyOf.has(stocked.item) || !stocked.atp
        ? undefined
        : (overdrawnOn ?? undefined),
    fence: Number.isFinite(position.fence) ? toDate(position.fence) : undefined,
  };
}

export const getSupplyScreen = defineQuery(
  (
    caller,
    params: Partial<Record<"search" | "page" | "item" | "warehouse" | "rows", string>>,
  ): SupplyScreen => {
    const { db } = caller;
    const named = withNames(caller, loadLive(caller));
    const { item, warehouse } = stockedItems;

    const where = matching(
      params.search,
      inText(db, item),
      inText(db, warehouse),
      inNameOf(db, item, "ITEM"),
      inNameOf(db, warehouse, "WAREHOUSE"),
    );
    const query = db.select().from(stockedItems).where(where).orderBy(item, warehouse);
    const { rows, ...paging } = readPage(
      query,
      countRows(db, stockedItems, where),
      params.page,
      PAGE_SIZE,
    );

    const chosen =
      findStocked(db, { item: params.item ?? "", warehouse: params.warehouse ?? "" }) ?? rows[0];

    const selected = chosen && pictureOf(caller, named, chosen, params.rows);
    const records: RecordKey[] = [
      ["UOM", chosen?.uom],
      ...[...rows, chosen].flatMap((row): RecordKey[] => [
        ["ITEM", row?.item],
        ["WAREHOUSE", row?.warehouse],
      ]),
      ...(selected?.rows.rows ?? []).map((row): RecordKey => ["DEMAND_CLASS", row.demandClass]),
    ];

    return {
      stocked: { rows, ...paging },
      selected,
      rules: named.setup.promising.rules,
      catalog: catalogView(caller, named, { records }),
    };
  },
);
