import type { RowOf } from "@/lib/engine/model/promising";
import type { Way } from "@/lib/engine/model/promising/supply-chain";
import { BILL_TYPES } from "@/lib/engine/model/promising/wording";
import { countWording, listWording, nameOrKey } from "@/lib/engine/model/wording";
import type { NamedSetup } from "../named-setup";
import { joined } from "./kind";

export type Wording = [title: string, ...detail: (string | false | undefined)[]];

export function nameIn(
  named: NamedSetup,
  object: string,
  key: string | undefined,
): string | undefined {
  return key === undefined ? undefined : nameOrKey(named, object, key);
}

export function itemName(named: NamedSetup, key: string | undefined): string {
  return nameIn(named, "ITEM", key) ?? "Any item";
}

export function warehouseName(named: NamedSetup, key: string | undefined): string {
  return nameIn(named, "WAREHOUSE", key) ?? "any warehouse";
}

export function siteName(named: NamedSetup, key: string | undefined): string {
  return nameIn(named, "SITE", key) ?? "anywhere";
}

export function itemAtWarehouse(
  named: NamedSetup,
  row: { item?: string; warehouse?: string },
): string {
  return `${itemName(named, row.item)} at ${warehouseName(named, row.warehouse)}`;
}

export function openDays({ promising }: NamedSetup, { calendar }: { calendar?: string }): string {
  return calendar === undefined
    ? "open every day"
    : `calendar ${promising.calendars.get(calendar)?.name}`;
}

export function describeRule({
  name,
  pastDueSupplyDays,
  pastDueDemandDays,
  infiniteFenceDays,
}: RowOf<"rules">): Wording {
  const overdue = (side: string, days: number | undefined): string =>
    `overdue ${side} ${days === undefined ? "always counts" : `counts for ${countWording(days, "day")}`}`;

  return [
    name,
    overdue("supply", pastDueSupplyDays),
    overdue("demand", pastDueDemandDays),
    infiniteFenceDays === undefined
      ? "no infinite fence"
      : `any quantity is available from ${countWording(infiniteFenceDays, "day")} on`,
  ];
}

export function describeWay(named: NamedSetup, way: Way): string {
  if (way.type === "transfer") return `transfer from ${nameIn(named, "WAREHOUSE", way.from)}`;
  if (way.type === "make") return "make";

  const days = way.leadDays === undefined ? "" : ` in ${countWording(way.leadDays, "working day")}`;
  return `buy from ${named.promising.suppliers.get(way.supplier)?.name}${days}`;
}

export function describeBill(
  { item, type, model, leadDays, components, resources }: RowOf<"bills">,
  named: NamedSetup,
): Wording {
  const parts = components.map((each) => `${each.quantity} × ${nameIn(named, "ITEM", each.item)}`);
  const hours = resources.map(
    (each) =>
      `${countWording(each.hours, "hour")} of ${named.promising.resources.get(each.resource)?.name}`,
  );

  return [
    itemName(named, item),
    joined(
      " ",
      BILL_TYPES[type],
      model && `of ${nameIn(named, "ITEM", model)}`,
      leadDays > 0 && `in ${countWording(leadDays, "working day")}`,
    ),
    listWording(parts),
    listWording(hours),
  ];
}

export function describeLane(lane: RowOf<"lanes">, named: NamedSetup): Wording {
  const method = nameIn(named, "SHIPPING_METHOD", lane.shipMethod);
  const to = lane.toWarehouse
    ? warehouseName(named, lane.toWarehouse)
    : (lane.toCountry ?? siteName(named, lane.to));

  return [
    `${warehouseName(named, lane.from)} to ${to}, by ${method}`,
    countWording(lane.days, "day"),
    openDays(named, lane),
    lane.default && "the default",
  ];
}
