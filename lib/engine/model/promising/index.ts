import { z } from "zod";
import { joinKeys } from "../collections";
import { choiceSchema, listOf } from "../common";
import { sampleShape } from "./shapes";
import {
  atpRuleSchema,
  calendarSchema,
  laneSchema,
  siteSchema,
  sourcingRuleSchema,
  substituteSchema,
  warehouseSchema,
} from "./shipping";
import {
  allocationSchema,
  billSchema,
  familySchema,
  replenishmentSchema,
  resourceSchema,
  supplierSchema,
} from "./supply-chain";

const hookSchema = z.strictObject({
  hook: z.enum(["preAllocation", "postAtp"]),
  function: choiceSchema("a function"),
  ...sampleShape,
});

export const promisingSchema = z.strictObject({
  calendars: listOf(calendarSchema),
  rules: listOf(atpRuleSchema),
  warehouses: listOf(warehouseSchema),
  sites: listOf(siteSchema),
  lanes: listOf(laneSchema),
  sourcing: listOf(sourcingRuleSchema),
  substitutes: listOf(substituteSchema),
  allocations: listOf(allocationSchema),
  replenishment: listOf(replenishmentSchema),
  bills: listOf(billSchema),
  resources: listOf(resourceSchema),
  suppliers: listOf(supplierSchema),
  families: listOf(familySchema),
  hooks: listOf(hookSchema),
});

export type Promising = z.output<typeof promisingSchema>;
export type PromisingList = keyof Promising;
export type RowOf<List extends PromisingList> = Promising[List][number];

export const PROMISING_LISTS = Object.keys(promisingSchema.shape) as PromisingList[];

/** Identities are stored, so a row without a country must not get an empty part for it. */
const ifGiven = (country: string | undefined): string[] => (country === undefined ? [] : [country]);

const IDENTITIES: { [List in PromisingList]: (row: RowOf<List>) => string } = {
  calendars: ({ code }) => code,
  rules: ({ code }) => code,
  warehouses: ({ code }) => code,
  sites: ({ code }) => code,
  lanes: ({ from, to, toWarehouse, toCountry, shipMethod }) =>
    joinKeys(from, to ?? toWarehouse, shipMethod, ...ifGiven(toCountry)),
  sourcing: ({ item, site, country }) => joinKeys(item, site, ...ifGiven(country)),
  substitutes: ({ item, substitute }) => joinKeys(item, substitute),
  allocations: ({ item, warehouse }) => joinKeys(item, warehouse),
  replenishment: ({ item, warehouse }) => joinKeys(item, warehouse),
  bills: ({ item }) => item,
  resources: ({ code }) => code,
  suppliers: ({ code }) => code,
  families: ({ item }) => item,
  hooks: ({ hook }) => hook,
};

/** What no two rows of a list may share. */
export function identityOf<List extends PromisingList>(list: List, row: RowOf<List>): string {
  return IDENTITIES[list](row);
}
