import * as tables from "@/db/schema/promising";
import {
  identityOf,
  promisingSchema,
  type PromisingList,
  type RowOf,
} from "@/lib/engine/model/promising";
import { HOOK_NAMES, WEEKDAY_NAMES } from "@/lib/engine/model/promising/wording";
import { countWording, describeDay, listWording } from "@/lib/engine/model/wording";
import { keyOf } from "../items";
import type { NamedSetup } from "../named-setup";
import { requireNoStockUnder } from "../stocked-items";
import { keysOfNamed } from "./keys";
import { joined, selectedOn, type Kind, type Kinds } from "./kind";
import { PROMISING_SHEETS } from "./promising-sheets";
import {
  describeBill,
  describeLane,
  describeRule,
  describeWay,
  itemAtWarehouse,
  itemName,
  nameIn,
  openDays,
  siteName,
  warehouseName,
  type Wording,
} from "./promising-wording";

export interface PromisingValues {
  atpRule: RowOf<"rules">;
  calendar: RowOf<"calendars">;
  warehouse: RowOf<"warehouses">;
  site: RowOf<"sites">;
  lane: RowOf<"lanes">;
  sourcingRule: RowOf<"sourcing">;
  substitute: RowOf<"substitutes">;
  allocation: RowOf<"allocations">;
  family: RowOf<"families">;
  replenishment: RowOf<"replenishment">;
  bill: RowOf<"bills">;
  resource: RowOf<"resources">;
  supplier: RowOf<"suppliers">;
  hook: RowOf<"hooks">;
}

export type PromisingKind = keyof PromisingValues;

type Own<Row> = Pick<Kind<Row>, "label" | "table" | "uses" | "requireNoData"> & {
  wording(row: Row, named: NamedSetup): Wording;
};

/** They share one screen, and the engine has their schemas and identities by list. */
function promisingKind<List extends PromisingList>(
  kind: PromisingKind,
  list: List,
  own: Own<RowOf<List>>,
): Kind<RowOf<List>> {
  const rowKey = (row: RowOf<List>): string => keyOf(kind, identityOf(list, row));

  return {
    ...own,
    schema: promisingSchema.shape[list].unwrap().element,
    identity: (row: RowOf<List>) => [identityOf(list, row)],
    list,
    rowKey,
    wording(row: RowOf<List>, named: NamedSetup) {
      const [title, ...parts] = own.wording(row, named);
      const detail = joined("; ", ...parts);

      return [title, detail.charAt(0).toUpperCase() + detail.slice(1)];
    },
    sheet: () => PROMISING_SHEETS[kind],
    place: (row: RowOf<List>) => ({ code: rowKey(row) }),
    screen: selectedOn("/availability/setup", kind),
    jumpGroup: `Availability Setup: ${own.label}`,
  } as unknown as Kind<RowOf<List>>;
}

function calendarOf({ calendar }: { calendar?: string }): string[] {
  return keysOfNamed("calendar", calendar);
}

export const PROMISING_KINDS: Kinds<PromisingValues> = {
  atpRule: promisingKind("atpRule", "rules", {
    label: "ATP rule",
    table: tables.atpRules,
    wording: describeRule,
    uses: () => [],
    requireNoData: (caller, { code }) => requireNoStockUnder(caller, code),
  }),

  calendar: promisingKind("calendar", "calendars", {
    label: "calendar",
    table: tables.calendars,
    wording({ name, closedWeekdays, closedDates }) {
      const weekdays = listWording(closedWeekdays.map((day) => WEEKDAY_NAMES[day]));
      const dates = closedDates.toSorted().map(describeDay).join(", ");

      return [
        name,
        weekdays ? `closed on ${weekdays}` : "open every weekday",
        dates && `closed on ${dates}`,
      ];
    },
    uses: () => [],
  }),

  warehouse: promisingKind("warehouse", "warehouses", {
    label: "warehouse",
    table: tables.warehouses,
    wording(row, named) {
      const rule = named.promising.rules.get(row.rule ?? "");
      return [
        warehouseName(named, row.code),
        rule ? `ATP rule ${rule.name}` : "no ATP rule",
        openDays(named, row),
      ];
    },
    uses: (row) => [...calendarOf(row), ...keysOfNamed("atpRule", row.rule)],
  }),

  site: promisingKind("site", "sites", {
    label: "site",
    table: tables.sites,
    wording: (row, named) => [siteName(named, row.code), openDays(named, row)],
    uses: calendarOf,
  }),

  lane: promisingKind("lane", "lanes", {
    label: "lane",
    table: tables.lanes,
    wording: describeLane,
    uses: calendarOf,
  }),

  sourcingRule: promisingKind("sourcingRule", "sourcing", {
    label: "sourcing rule",
    table: tables.sourcingRules,
    wording: ({ item, country, site, warehouses }, named) => [
      `${itemName(named, item)}, to ${country ?? siteName(named, site)}`,
      warehouses.map((each) => warehouseName(named, each)).join(", else "),
    ],
    uses: () => [],
  }),

  substitute: promisingKind("substitute", "substitutes", {
    label: "substitute",
    table: tables.substitutes,
    wording: ({ item, substitute, rank }, named) => [
      `${itemName(named, substitute)} for ${itemName(named, item)}`,
      `rank ${rank}`,
    ],
    uses: () => [],
  }),

  allocation: promisingKind("allocation", "allocations", {
    label: "allocation",
    table: tables.allocations,
    wording: (row, named) => [
      itemAtWarehouse(named, row),
      ...row.classes.map(
        ({ demandClass, percent, priority }) =>
          `${nameIn(named, "DEMAND_CLASS", demandClass)} ${percent}%, priority ${priority}`,
      ),
    ],
    uses: () => [],
  }),

  family: promisingKind("family", "families", {
    label: "product family",
    table: tables.families,
    wording: ({ item, members, fenceDays }, named) => [
      itemName(named, item),
      listWording(members.map((each) => itemName(named, each))),
      `the family's supply counts after ${countWording(fenceDays, "day")}`,
    ],
    uses: () => [],
  }),

  replenishment: promisingKind("replenishment", "replenishment", {
    label: "replenishment",
    table: tables.replenishment,
    wording: (row, named) => [
      itemAtWarehouse(named, row),
      row.ways.map((way) => describeWay(named, way)).join(", else "),
    ],
    uses: ({ item, ways }) =>
      ways.flatMap((way) => {
        if (way.type === "buy") return keyOf("supplier", way.supplier);
        return way.type === "make" ? keyOf("bill", item) : [];
      }),
  }),

  bill: promisingKind("bill", "bills", {
    label: "bill",
    table: tables.bills,
    wording: describeBill,
    uses: ({ model, resources }) => [
      ...keysOfNamed("bill", model),
      ...resources.map(({ resource }) => keyOf("resource", resource)),
    ],
  }),

  resource: promisingKind("resource", "resources", {
    label: "resource",
    table: tables.resources,
    wording: (row, named) => [
      row.name,
      `${countWording(row.hoursPerDay, "hour")} a day`,
      openDays(named, row),
    ],
    uses: calendarOf,
  }),

  supplier: promisingKind("supplier", "suppliers", {
    label: "supplier",
    table: tables.suppliers,
    wording: (row, named) => [
      row.name,
      `delivers in ${countWording(row.leadDays, "working day")}`,
      row.unitsPerDay === undefined ? "no limit" : `${countWording(row.unitsPerDay, "unit")} a day`,
      openDays(named, row),
    ],
    uses: calendarOf,
  }),

  hook: promisingKind("hook", "hooks", {
    label: "hook",
    table: tables.hooks,
    wording: (row, { catalog }) => [
      HOOK_NAMES[row.hook],
      `runs ${catalog.functions.get(row.function)?.name}`,
    ],
    uses: (row) => [keyOf("function", row.function)],
  }),
};

export const promisingKinds = Object.keys(PROMISING_KINDS) as PromisingKind[];
