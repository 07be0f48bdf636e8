import type { SetupInput } from "@/lib/engine/model/setup";

type PromisingSeed = Required<NonNullable<SetupInput["promising"]>>;

const HOLIDAYS = [2026, 2027, 2028, 2029].flatMap((year) => [`${year}-12-25`, `${year + 1}-01-01`]);

/** To a country, or without one to any other. The first method is the default. */
function lanesFrom(
  from: string,
  toCountry: string | undefined,
  days: Record<string, number>,
): PromisingSeed["lanes"] {
  return Object.entries(days).map(([shipMethod, count], index) => ({
    from,
    ...(toCountry && { toCountry }),
    shipMethod,
    days: count,
    default: index === 0,
    calendar: "WEEKDAYS",
  }));
}

const HOME = "United States";
const ELSEWHERE = undefined;
const BY_ROAD = { shipMethod: "GROUND", default: true, calendar: "WEEKDAYS" };

const make = { type: "make" } as const;
const buy = (supplier: string): { type: "buy"; supplier: string } => ({ type: "buy", supplier });
const transfer = (from: string): { type: "transfer"; from: string } => ({ type: "transfer", from });

function parts(quantities: Record<string, number>): { item: string; quantity: number }[] {
  return Object.entries(quantities).map(([item, quantity]) => ({ item, quantity }));
}

export const SAMPLE_PROMISING: PromisingSeed = {
  calendars: [
    { code: "WEEKDAYS", name: "Weekdays", closedWeekdays: ["sat", "sun"], closedDates: HOLIDAYS },
    { code: "MIDWEEK", name: "Tuesday to Thursday", closedWeekdays: ["mon", "fri", "sat", "sun"] },
  ],
  rules: [
    { code: "STANDARD", name: "Standard", pastDueSupplyDays: 10 },
    { code: "COMMODITY", name: "Commodity", pastDueSupplyDays: 5, infiniteFenceDays: 30 },
  ],
  warehouses: [
    { code: "M1", rule: "STANDARD", calendar: "WEEKDAYS" },
    { code: "M2", rule: "STANDARD", calendar: "WEEKDAYS" },
    { code: "M3", rule: "STANDARD" },
    { code: "E1", rule: "STANDARD", calendar: "WEEKDAYS" },
  ],
  sites: [{ code: "HARBOR_NORFOLK", calendar: "MIDWEEK" }],
  lanes: [
    ...lanesFrom("M1", HOME, { GROUND: 3, EXPRESS: 1, ECONOMY: 6, PALLET: 5, AIR: 2 }),
    ...lanesFrom("M1", "Canada", { GROUND: 5, AIR: 3 }),
    ...lanesFrom("M1", ELSEWHERE, { AIR: 4, OCEAN: 25 }),
    ...lanesFrom("M2", HOME, { GROUND: 3, EXPRESS: 1, PALLET: 5 }),
    ...lanesFrom("M2", ELSEWHERE, { AIR: 6 }),
    ...lanesFrom("M3", HOME, { GROUND: 2, EXPRESS: 1, SAME_DAY: 0 }),
    ...lanesFrom("M3", ELSEWHERE, { AIR: 5 }),
    ...lanesFrom("E1", "Netherlands", { PALLET: 2, AIR: 1 }),
    ...lanesFrom("E1", "Belgium", { PALLET: 2, AIR: 1 }),
    ...lanesFrom("E1", "United Kingdom", { PALLET: 4, AIR: 1 }),
    ...lanesFrom("E1", ELSEWHERE, { AIR: 4 }),
    {
      from: "M1",
      to: "HARBOR_NORFOLK",
      shipMethod: "PALLET",
      days: 2,
      default: true,
      calendar: "WEEKDAYS",
    },
    { from: "M1", toWarehouse: "M2", days: 3, ...BY_ROAD },
    { from: "M3", toWarehouse: "M1", days: 2, ...BY_ROAD },
    { from: "M1", toWarehouse: "E1", shipMethod: "OCEAN", days: 14, default: true },
  ],
  sourcing: [
    { warehouses: ["M1", "M2", "M3"] },
    { item: "CM41850", warehouses: ["M3", "M1"] },
    { site: "VELDHOEK_ANTWERP", warehouses: ["E1", "M1"] },
    { country: "Netherlands", warehouses: ["E1", "M1"] },
    { country: "United Kingdom", warehouses: ["E1", "M1"] },
  ],
  substitutes: [{ item: "AS61200", substitute: "AS61400" }],
  allocations: [
    {
      item: "AS61200",
      warehouse: "M1",
      classes: [
        { demandClass: "KEY_ACCOUNTS", percent: 40, priority: 1 },
        { demandClass: "SERVICE", percent: 10, priority: 1 },
        { demandClass: "GENERAL", percent: 40, priority: 2 },
      ],
    },
  ],
  families: [{ item: "PF20000", members: ["DS27040", "DS24020"], fenceDays: 14 }],
  replenishment: [
    { item: "AS54999", warehouse: "M1", ways: [make] },
    { item: "AS54999", warehouse: "M2", ways: [transfer("M1")] },
    { item: "AS54999", warehouse: "E1", ways: [transfer("M1")] },
    { item: "AS61200", warehouse: "M1", ways: [buy("LARKSPUR")] },
    { item: "CM50010", warehouse: "M1", ways: [make] },
    { item: "CM50020", warehouse: "M1", ways: [buy("TESSERA")] },
    { item: "CM20064", warehouse: "M1", ways: [buy("TESSERA")] },
    { item: "CM30400", warehouse: "M1", ways: [transfer("M3"), buy("TESSERA")] },
    { item: "CM41850", warehouse: "M1", ways: [buy("TESSERA")] },
  ],
  bills: [
    {
      item: "AS54999",
      leadDays: 2,
      components: parts({ CM50010: 1, CM30400: 1, CM41850: 1 }),
      resources: [{ resource: "ASSEMBLY", hours: 2 }],
    },
    {
      item: "CM50010",
      leadDays: 1,
      components: parts({ CM50020: 1 }),
      resources: [{ resource: "BOARDS", hours: 0.5 }],
    },
    {
      item: "SV90010",
      type: "model",
      leadDays: 3,
      components: parts({ CM50010: 1, CM41850: 2 }),
      resources: [{ resource: "ASSEMBLY", hours: 6 }],
    },
    {
      item: "SV90011",
      type: "configuration",
      model: "SV90010",
      components: parts({ CM20064: 4, CM30400: 2 }),
    },
    { item: "KT10100", type: "kit", components: parts({ KB10010: 1, MS10020: 1 }) },
  ],
  resources: [
    { code: "ASSEMBLY", name: "Assembly Bench", hoursPerDay: 32, calendar: "WEEKDAYS" },
    { code: "BOARDS", name: "Board Line", hoursPerDay: 16, calendar: "WEEKDAYS" },
  ],
  suppliers: [
    {
      code: "TESSERA",
      name: "Tessera Components",
      leadDays: 8,
      unitsPerDay: 60,
      calendar: "WEEKDAYS",
    },
    {
      code: "LARKSPUR",
      name: "Larkspur Devices",
      leadDays: 20,
      unitsPerDay: 10,
      calendar: "WEEKDAYS",
    },
  ],
  hooks: [],
};
