import { Temporal } from "temporal-polyfill";
import type { Stocked } from "@/lib/engine/model/promising/inventory";
import type { movements } from "../../schema/inventory";
import { ITEMS } from "./items";

/** Days from the installation, and a quantity: above 0 for supply, below for demand. */
type Due = [days: number, quantity: number, reference: string, demandClass?: string];

/** For each item and warehouse: what is on hand, then what is due. */
const PICTURE: Record<string, Record<string, [onHand: number, ...due: Due[]]>> = {
  AS54999: {
    M1: [
      60,
      [2, -15, "Order 65402"],
      [6, -20, "Order 65407"],
      [12, 30, "Work order 3108"],
      [19, -18, "Order 65415"],
      [26, 40, "Work order 3121"],
    ],
    M2: [8],
    E1: [20],
  },
  AS61200: {
    M1: [
      100,
      [3, -50, "Order 65398", "KEY_ACCOUNTS"],
      [5, -10, "Order 65411", "GENERAL"],
      [14, 100, "Purchase order 7731"],
    ],
    M2: [30, [21, 40, "Purchase order 7738"]],
  },
  AS61400: { M1: [25], M2: [60] },
  SV90010: { M1: [0] },
  SV90011: { M1: [1] },
  RK42000: { M1: [6, [9, -5, "Order 65409"], [16, 10, "Purchase order 7742"]] },
  CM20064: { M1: [48] },
  CM30400: { M1: [30], M3: [45] },
  CM41850: { M1: [80], M3: [20, [10, 50, "Purchase order 7729"]] },
  CM50010: { M1: [12] },
  CM50020: { M1: [25] },
  DS27040: { M1: [40, [4, -10, "Order 65404"]], M2: [12] },
  DS24020: { M1: [10, [24, -70, "Order 65420"]] },
  PF20000: { M1: [0, [21, 200, "Production plan"], [49, 200, "Production plan"]] },
  KT10100: { M1: [0], E1: [0] },
  KB10010: { M1: [120], E1: [50] },
  MS10020: { M1: [35, [8, 200, "Purchase order 7735"]], E1: [50] },
  CB06000: { M2: [600, [-12, 1000, "Purchase order 7650"], [-2, 300, "Purchase order 7702"]] },
  SR00100: { M1: [0], M2: [0], E1: [0] },
};

const places = Object.entries(PICTURE).flatMap(([item, warehouses]) =>
  Object.entries(warehouses).map(([warehouse, [onHand, ...due]]) => ({
    item,
    warehouse,
    onHand,
    due,
  })),
);

export const SAMPLE_STOCKED: Stocked[] = places.map(({ item, warehouse }) => ({
  item,
  warehouse,
  uom: String(ITEMS[item]?.UOM),
  atp: ITEMS[item]?.ITEM_TYPE !== "SERVICE",
  rule: item === "CB06000" ? "COMMODITY" : undefined,
  substitutable: true,
}));

export function sampleMovements(today: string): (typeof movements.$inferInsert)[] {
  return places.flatMap(({ onHand, due, ...place }) => [
    ...(onHand > 0
      ? [{ ...place, side: "supply" as const, quantity: String(onHand), sample: true }]
      : []),
    ...due.map(([days, quantity, reference, demandClass]) => ({
      ...place,
      side: quantity > 0 ? ("supply" as const) : ("demand" as const),
      date: Temporal.PlainDate.from(today).add({ days }).toString(),
      quantity: String(Math.abs(quantity)),
      reference,
      demandClass,
      sample: true,
    })),
  ]);
}

interface InquirySeed {
  name: string;
  substitutes?: boolean;
  together?: "ship";
  lines: {
    item: string;
    quantity: number;
    warehouse?: string;
    demandClass?: string;
    optionOf?: number;
  }[];
}

/** Questions that each show one thing. */
export const SAMPLE_INQUIRIES: InquirySeed[] = [
  { name: "Stock that other orders hold", lines: [{ item: "RK42000", quantity: 4 }] },
  { name: "Made from bought parts", lines: [{ item: "AS54999", quantity: 150, warehouse: "M1" }] },
  { name: "Transferred", lines: [{ item: "AS54999", quantity: 20, warehouse: "M2" }] },
  {
    name: "Allocated by demand class",
    lines: [{ item: "AS61200", quantity: 35, warehouse: "M1", demandClass: "GENERAL" }],
  },
  {
    name: "A substitute",
    substitutes: true,
    lines: [{ item: "AS61200", quantity: 50, warehouse: "M2" }],
  },
  {
    name: "A model with options",
    lines: [
      { item: "SV90010", quantity: 3 },
      { item: "CM20064", quantity: 12, optionOf: 1 },
      { item: "CM30400", quantity: 6, optionOf: 1 },
    ],
  },
  {
    name: "A ship set with a kit",
    together: "ship",
    lines: [
      { item: "DS27040", quantity: 10 },
      { item: "KT10100", quantity: 50 },
    ],
  },
  { name: "A product family", lines: [{ item: "DS27040", quantity: 100, warehouse: "M1" }] },
  { name: "The infinite fence", lines: [{ item: "CB06000", quantity: 5000 }] },
];
