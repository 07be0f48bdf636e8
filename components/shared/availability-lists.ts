import type { PromisingKind } from "@/lib/services/setup/kinds/promising";

export interface SetupList {
  title: string;
  noun: string;
  group: string;
  hint: string;
  /** What holds once a row is deleted, where that is more than its going. */
  without?: string;
}

export const SETUP_LISTS: Record<PromisingKind, SetupList> = {
  atpRule: {
    group: "Stock",
    title: "ATP Rules",
    noun: "rule",
    hint: "What counts as supply and demand, and how far ahead.",
  },
  warehouse: {
    group: "Stock",
    title: "Warehouse Settings",
    noun: "warehouse setting",
    hint: "Each warehouse’s ATP rule, and the days on which it ships. Orders get ship dates once any warehouse is listed here.",
    without: "It will then ship every day, with no ATP rule.",
  },
  allocation: {
    group: "Stock",
    title: "Allocation",
    noun: "allocation",
    hint: "Shares of the supply, kept for demand classes. The most specific allocation applies.",
    without: "All demand classes will then share this supply.",
  },
  substitute: {
    group: "Stock",
    title: "Substitutes",
    noun: "substitute",
    hint: "What may ship in place of an item that misses its date.",
  },
  family: {
    group: "Stock",
    title: "Product Families",
    noun: "family",
    hint: "Items that share one supply, from some days ahead.",
    without: "Its members will then count only their own supply.",
  },
  calendar: {
    group: "Shipping",
    title: "Calendars",
    noun: "calendar",
    hint: "The closed days of warehouses, carriers, sites, resources and suppliers.",
  },
  sourcingRule: {
    group: "Shipping",
    title: "Sourcing Rules",
    noun: "sourcing rule",
    hint: "Which warehouses are tried for a line that names none. The most specific rule applies.",
    without: "A more general rule will then apply, if there is one.",
  },
  lane: {
    group: "Shipping",
    title: "Lanes",
    noun: "lane",
    hint: "Transit days from a warehouse to a site, a warehouse or a country, by shipping method.",
    without: "The default lane will then apply, or else no transit time.",
  },
  site: {
    group: "Shipping",
    title: "Receiving Days",
    noun: "site",
    hint: "Sites that do not take deliveries every day.",
    without: "It will then take deliveries every day.",
  },
  replenishment: {
    group: "Making and buying",
    title: "Replenishment",
    noun: "replenishment",
    hint: "How a warehouse covers a shortage: by making, transferring or buying.",
    without: "A shortage will then wait for scheduled supply.",
  },
  bill: {
    group: "Making and buying",
    title: "Bills",
    noun: "bill",
    hint: "What goes into an item, a model, a configuration or a kit.",
    without: "The item can then be promised only from its own stock.",
  },
  resource: {
    group: "Making and buying",
    title: "Resources",
    noun: "resource",
    hint: "Hours of work that bills compete for.",
  },
  supplier: {
    group: "Making and buying",
    title: "Suppliers",
    noun: "supplier",
    hint: "Lead times and capacity for what is bought.",
  },
  hook: {
    group: "Functions",
    title: "Hooks",
    noun: "hook",
    hint: "Your own functions, run before allocation and after each call.",
  },
};
