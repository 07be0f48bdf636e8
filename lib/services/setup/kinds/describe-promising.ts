import type { RowOf } from "@/lib/engine/model/promising";
import type { Way } from "@/lib/engine/model/promising/supply-chain";
import { BILL_TYPES, HOOK_NAMES, WEEKDAY_NAMES } from "@/lib/engine/model/promising/wording";
import { countWording, describeDay, listWording } from "@/lib/engine/model/wording";
import type { ItemDescription } from "../describe-item";
import { itemKey, type PromisingItem } from "../items";
import type { NamedSetup } from "../named-setup";

type Part = string | false | undefined;
type Wording = [title: string, ...detail: Part[]];

function nameIn(named: NamedSetup, object: string, key: string | undefined): string | undefined {
  return key === undefined ? undefined : (named.recordName(object, key) ?? key);
}

function openDays({ promising }: NamedSetup, { calendar }: { calendar?: string }): string {
  return calendar === undefined
    ? "open every day"
    : `calendar ${promising.calendars.get(calendar)?.name}`;
}

function describeRule({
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

function describeWay(named: NamedSetup, way: Way): string {
  if (way.type === "transfer") return `transfer from ${nameIn(named, "WAREHOUSE", way.from)}`;
  return way.type === "buy"
    ? `buy from ${named.promising.suppliers.get(way.supplier)?.name}`
    : "make";
}

function describeBill(
  named: NamedSetup,
  { item, type, model, leadDays, components, resources }: RowOf<"bills">,
): Wording {
  const parts = components.map((each) => `${each.quantity} × ${nameIn(named, "ITEM", each.item)}`);
  const hours = resources.map(
    (each) =>
      `${countWording(each.hours, "hour")} of ${named.promising.resources.get(each.resource)?.name}`,
  );

  return [
    nameIn(named, "ITEM", item) ?? item,
    [
      BILL_TYPES[type],
      model && `of ${nameIn(named, "ITEM", model)}`,
      leadDays > 0 && `in ${countWording(leadDays, "working day")}`,
    ]
      .filter(Boolean)
      .join(" "),
    listWording(parts),
    listWording(hours),
  ];
}

function wordingOf(named: NamedSetup, { kind, value }: PromisingItem): Wording {
  const item = (key: string | undefined): string => nameIn(named, "ITEM", key) ?? "Any item";
  const warehouse = (key: string | undefined): string =>
    nameIn(named, "WAREHOUSE", key) ?? "any warehouse";
  const site = (key: string | undefined): string => nameIn(named, "SITE", key) ?? "anywhere";

  switch (kind) {
    case "atpRule":
      return describeRule(value);
    case "calendar": {
      const weekdays = listWording(value.closedWeekdays.map((day) => WEEKDAY_NAMES[day]));
      const dates = value.closedDates.toSorted().map(describeDay).join(", ");
      return [
        value.name,
        weekdays ? `closed on ${weekdays}` : "open every weekday",
        dates && `closed on ${dates}`,
      ];
    }
    case "warehouse": {
      const rule = named.promising.rules.get(value.rule ?? "");
      return [
        warehouse(value.code),
        rule ? `ATP rule ${rule.name}` : "no ATP rule",
        openDays(named, value),
      ];
    }
    case "site":
      return [site(value.code), openDays(named, value)];
    case "lane": {
      const to = value.toWarehouse
        ? warehouse(value.toWarehouse)
        : (value.toCountry ?? site(value.to));
      const title = `${warehouse(value.from)} to ${to}, by ${nameIn(named, "SHIPPING_METHOD", value.shipMethod)}`;
      return [
        title,
        countWording(value.days, "day"),
        openDays(named, value),
        value.default && "the default",
      ];
    }
    case "sourcingRule":
      return [
        `${item(value.item)}, to ${value.country ?? site(value.site)}`,
        value.warehouses.map(warehouse).join(", else "),
      ];
    case "substitute":
      return [`${item(value.substitute)} for ${item(value.item)}`, `rank ${value.rank}`];
    case "allocation":
      return [
        `${item(value.item)} at ${warehouse(value.warehouse)}`,
        ...value.classes.map(
          (each) =>
            `${nameIn(named, "DEMAND_CLASS", each.demandClass)} ${each.percent}%, priority ${each.priority}`,
        ),
      ];
    case "family":
      return [
        item(value.item),
        listWording(value.members.map(item)),
        `the family's supply counts after ${countWording(value.fenceDays, "day")}`,
      ];
    case "replenishment":
      return [
        `${item(value.item)} at ${warehouse(value.warehouse)}`,
        value.ways.map((way) => describeWay(named, way)).join(", else "),
      ];
    case "bill":
      return describeBill(named, value);
    case "resource":
      return [
        value.name,
        `${countWording(value.hoursPerDay, "hour")} a day`,
        openDays(named, value),
      ];
    case "supplier":
      return [
        value.name,
        `delivers in ${countWording(value.leadDays, "working day")}`,
        value.unitsPerDay === undefined
          ? "no limit"
          : `${countWording(value.unitsPerDay, "unit")} a day`,
        openDays(named, value),
      ];
    case "hook":
      return [HOOK_NAMES[value.hook], `runs ${named.catalog.functions.get(value.function)?.name}`];
  }
}

export function describePromisingItem(named: NamedSetup, item: PromisingItem): ItemDescription {
  const [title, ...parts] = wordingOf(named, item);
  const detail = parts.filter(Boolean).join("; ");

  return {
    place: { kind: item.kind, code: itemKey(item) },
    title,
    detail: detail.charAt(0).toUpperCase() + detail.slice(1),
  };
}
