import type { RowOf } from "@/lib/engine/model/promising";
import { BILL_TYPES, WAY_NAMES, WEEKDAY_NAMES } from "@/lib/engine/model/promising/wording";
import type { PromisingKind } from "./promising";
import {
  ITEM_ALIASES,
  namedColumns,
  type Fields,
  type KindSheet,
  type RefuseField,
  type SheetColumn,
} from "./sheet";

const required = { key: "required" } as const;
const optional = { key: "optional" } as const;

const item: SheetColumn = { name: "Item", aliases: ITEM_ALIASES, object: "ITEM" };
const warehouse: SheetColumn = {
  name: "Warehouse",
  aliases: ["Organization", "Org"],
  object: "WAREHOUSE",
};
const fromWarehouse: SheetColumn = {
  name: "From Warehouse",
  aliases: ["From"],
  object: "WAREHOUSE",
};
const calendar: SheetColumn = { name: "Calendar", kind: "calendar" };
const leadDays: SheetColumn = {
  name: "Lead Time",
  aliases: ["Lead Time in Working Days", "Lead Time Days", "Lead Days", "Average Lead Time"],
  type: "number",
};

const number = (name: string, ...aliases: string[]): SheetColumn => ({
  name,
  aliases,
  type: "number",
});

/** A row that names a supplier or a warehouse need not also say Buy or Transfer. */
function wayOf({ type, supplier, from, leadDays }: Fields, refuse: RefuseField): Fields {
  const way = type ?? (from === undefined ? "buy" : "transfer");

  if (way !== "buy" && (supplier ?? leadDays) !== undefined)
    refuse("ways", "Only the way Buy has a Supplier and a Lead Time.");
  if (way !== "transfer" && from !== undefined)
    refuse("ways", "Only the way Transfer has a From Warehouse.");

  if (way === "buy") return { type: way, supplier, leadDays };
  return way === "transfer" ? { type: way, from } : { type: way };
}

export const PROMISING_SHEETS: Partial<Record<PromisingKind, KindSheet<object>>> = {
  atpRule: {
    code: "atp-rules",
    name: "ATP rules",
    help: "One row for each rule.",
    columns: {
      ...namedColumns("ATP Rule"),
      pastDueSupplyDays: number("Past-Due Supply Days"),
      pastDueDemandDays: number("Past-Due Demand Days"),
      infiniteFenceDays: number("Infinite Fence Days"),
    },
  },

  calendar: {
    code: "calendars",
    name: "Calendars",
    help: "One row for each closed date of a calendar. Write its closed weekdays as Saturday; Sunday.",
    hasSample: true,
    columns: {
      ...namedColumns("Calendar"),
      closedWeekdays: { name: "Closed Weekdays", choices: WEEKDAY_NAMES, many: true },
    },
    list: {
      field: "closedDates",
      noun: "closed date",
      columns: {
        value: { name: "Closed Date", aliases: ["Date", "Holiday"], type: "date", ...optional },
      },
    },
  },

  warehouse: {
    code: "warehouse-calendars",
    name: "Warehouse rules and calendars",
    help: "One row for each warehouse, with its ATP rule and its calendar.",
    columns: {
      code: { ...warehouse, ...required },
      rule: { name: "ATP Rule", kind: "atpRule" },
      calendar,
    },
  },

  site: {
    code: "site-calendars",
    name: "Site calendars",
    help: "One row for each site, with the calendar of the days that it receives on.",
    columns: { code: { name: "Site", object: "SITE", ...required }, calendar },
  },

  lane: {
    code: "lanes",
    name: "Lanes",
    help: "One row for each lane. It leads to a site, a warehouse, a country or, with none, anywhere.",
    hasSample: true,
    columns: {
      from: { ...fromWarehouse, aliases: ["From", "Warehouse", "Ship From"], ...required },
      to: { name: "To Site", aliases: ["To", "Site", "Ship To"], object: "SITE", ...optional },
      toWarehouse: { name: "To Warehouse", object: "WAREHOUSE", ...optional },
      toCountry: { name: "To Country", aliases: ["Country"], ...optional },
      shipMethod: {
        name: "Shipping Method",
        aliases: ["Ship Method"],
        object: "SHIPPING_METHOD",
        ...required,
      },
      days: number("Days", "Transit Days", "Transit Time"),
      default: { name: "Default", type: "boolean" },
      calendar,
    },
  },

  sourcingRule: {
    code: "sourcing",
    name: "Sourcing rules",
    help: "One row for each warehouse of a rule, the best first. An empty Item, Site or Country stands for any.",
    hasSample: true,
    columns: {
      item: { ...item, ...optional },
      site: { name: "Site", aliases: ["Ship To"], object: "SITE", ...optional },
      country: { name: "Country", ...optional },
    },
    list: {
      field: "warehouses",
      noun: "warehouse",
      columns: { value: { ...warehouse, ...required } },
      isRanked: true,
    },
  },

  substitute: {
    code: "substitutes",
    name: "Substitutes",
    help: "One row for each substitute of an item.",
    columns: {
      item: { ...item, ...required },
      substitute: { name: "Substitute", object: "ITEM", ...required },
      rank: number("Rank"),
    },
  },

  allocation: {
    code: "allocations",
    name: "Allocations",
    help: "One row for each demand class of an allocation. An empty Item or Warehouse stands for any.",
    hasSample: true,
    columns: { item: { ...item, ...optional }, warehouse: { ...warehouse, ...optional } },
    list: {
      field: "classes",
      noun: "demand class",
      plural: "demand classes",
      columns: {
        demandClass: { name: "Demand Class", object: "DEMAND_CLASS", ...required },
        percent: number("Percent", "Percentage", "Share"),
        priority: { ...number("Priority"), fallback: 1 },
      },
    },
    percentsOf: ({ classes }: RowOf<"allocations">) => classes.map(({ percent }) => percent),
  },

  family: {
    code: "product-families",
    name: "Product families",
    help: "One row for each member of a family.",
    columns: {
      item: { name: "Family", object: "ITEM", ...required },
      fenceDays: number("Fence Days", "Aggregate Time Fence"),
    },
    list: {
      field: "members",
      noun: "member",
      columns: { value: { name: "Member", object: "ITEM", ...optional } },
    },
  },

  replenishment: {
    code: "replenishment",
    name: "Replenishment and suppliers by item",
    help: "One row for each way that a warehouse gets an item, the best first. A Lead Time here goes before the supplier’s own.",
    hasSample: true,
    columns: { item: { ...item, ...required }, warehouse: { ...warehouse, ...required } },
    list: {
      field: "ways",
      noun: "way",
      columns: {
        type: { name: "Way", aliases: ["Type", "Make or Buy"], choices: WAY_NAMES },
        supplier: {
          name: "Supplier",
          aliases: ["Supplier ID", "Vendor", "Vendor ID"],
          kind: "supplier",
          ...optional,
        },
        leadDays,
        from: { ...fromWarehouse, ...optional },
      },
      isRanked: true,
      fits: ({ type }, has) =>
        type === "make" ? has("type") : has(type === "buy" ? "supplier" : "from"),
    },
    fromFields: (fields, _, refuse) => ({
      ...fields,
      ways: (fields.ways as Fields[]).map((way) => wayOf(way, refuse)),
    }),
  },

  bill: {
    code: "bills",
    name: "Bills of material",
    help: "One row for each component of an assembly. A row whose dates do not include today is left out. A bill keeps its resources.",
    hasSample: true,
    columns: {
      item: {
        name: "Assembly",
        aliases: ["Assembly ID", "Assembly Item", "Parent", "Parent Item"],
        object: "ITEM",
        skipsEmpty: "It has no assembly.",
        ...required,
      },
      type: { name: "Type", choices: BILL_TYPES },
      model: { name: "Model", object: "ITEM" },
      leadDays,
    },
    list: {
      field: "components",
      noun: "component",
      columns: {
        item: {
          name: "Component",
          aliases: ["Component ID", "Component Item", "Child", "Child Item"],
          object: "ITEM",
          ...optional,
        },
        quantity: number("Quantity", "Qty", "Quantity Per", "Qty Per", "Per Assembly Qty"),
      },
      isDated: true,
      hasUnits: true,
    },
  },

  resource: {
    code: "resources",
    name: "Resources",
    help: "One row for each resource.",
    columns: {
      ...namedColumns("Resource", "Work Center"),
      hoursPerDay: number("Hours a Day"),
      calendar,
    },
  },

  supplier: {
    code: "suppliers",
    name: "Suppliers",
    help: "One row for each supplier. Its lead times by item go in with the replenishment.",
    hasSample: true,
    columns: {
      ...namedColumns("Supplier", "Vendor"),
      leadDays: { ...leadDays, fallback: 0 },
      unitsPerDay: number("Units a Day"),
      calendar,
    },
  },
};
