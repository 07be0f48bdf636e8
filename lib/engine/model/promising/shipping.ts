import { z } from "zod";
import { listOf, named, rankSchema } from "../common";
import { WEEKDAYS } from "../days";
import { calendarShape, dateSchema, daysSchema, idSchema, namedShape, sampleShape } from "./shapes";

// Where a line ships from, and on which days.

export const calendarSchema = z
  .strictObject({
    ...namedShape,
    closedWeekdays: listOf(z.enum(WEEKDAYS)).refine(
      (days) => new Set(days).size < WEEKDAYS.length,
      "Leave at least one weekday open.",
    ),
    closedDates: listOf(dateSchema),
  })
  .transform(named);

export const atpRuleSchema = z
  .strictObject({
    ...namedShape,
    /** Supply or demand that is more days overdue than this is left out. */
    pastDueSupplyDays: daysSchema.optional(),
    pastDueDemandDays: daysSchema.optional(),
    /** From so many days after today, any quantity is available. */
    infiniteFenceDays: daysSchema.optional(),
  })
  .transform(named);

export const warehouseSchema = z.strictObject({
  code: idSchema("a warehouse"),
  rule: idSchema("an ATP rule").optional(),
  ...calendarShape,
  ...sampleShape,
});

export const siteSchema = z.strictObject({
  code: idSchema("a site"),
  ...calendarShape,
  ...sampleShape,
});

/** A name as the sites have it, or a two-letter code. */
const countrySchema = z.string().trim().min(1, "Choose a country.").max(200);

/** To a site, a warehouse or a country. With none, to any place that has no lane of its own. */
export const laneSchema = z.strictObject({
  from: idSchema("a warehouse"),
  to: idSchema("a site").optional(),
  toWarehouse: idSchema("a warehouse").optional(),
  toCountry: countrySchema.optional(),
  shipMethod: idSchema("a shipping method"),
  days: daysSchema,
  default: z.boolean().default(false),
  ...calendarShape,
  ...sampleShape,
});

export const sourcingRuleSchema = z.strictObject({
  item: idSchema("an item").optional(),
  site: idSchema("a site").optional(),
  country: countrySchema.optional(),
  /** Best first. */
  warehouses: z.array(idSchema("a warehouse")).min(1, "Add at least one warehouse."),
  ...sampleShape,
});

export const substituteSchema = z.strictObject({
  item: idSchema("an item"),
  substitute: idSchema("a substitute"),
  rank: rankSchema.default(1),
  ...sampleShape,
});

export type Calendar = z.output<typeof calendarSchema>;
export type AtpRule = z.output<typeof atpRuleSchema>;
export type Lane = z.output<typeof laneSchema>;
