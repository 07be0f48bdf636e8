import type { PromisingKind } from "@/lib/services/draft/items";

export interface SetupList {
  title: string;
  noun: string;
  group: string;
  hint: string;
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
    title: "Warehouses",
    noun: "warehouse",
    hint: "Each warehouse’s ATP rule, and the days on which it ships.",
  },
  allocation: {
    group: "Stock",
    title: "Allocation",
    noun: "allocation",
    hint: "Shares of the supply, kept for demand classes. The most specific allocation applies.",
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
    hint: "Items that share one supply, after a fence.",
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
  },
  lane: {
    group: "Shipping",
    title: "Lanes",
    noun: "lane",
    hint: "Transit days from a warehouse, by shipping method.",
  },
  site: {
    group: "Shipping",
    title: "Receiving Days",
    noun: "site",
    hint: "Sites that do not take deliveries every day.",
  },
  replenishment: {
    group: "Making and buying",
    title: "Replenishment",
    noun: "replenishment",
    hint: "How a warehouse covers a shortage: by making, transferring or buying.",
  },
  bill: {
    group: "Making and buying",
    title: "Bills",
    noun: "bill",
    hint: "What goes into an item, a model, a configuration or a kit.",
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
