import { expect } from "vitest";
import { createEngine } from "@/lib";
import { addDays, toDay } from "../model/days";

/** Day 0 is today, a Monday. */
export const day = (offset) => addDays("2027-03-01", offset);
const offsetOf = (date) => date && toDay(date) - toDay(day(0));

export const WEEKDAYS = { code: "WEEKDAYS", closedWeekdays: ["sat", "sun"] };

/** A supply or demand in M1. Without a day it is on hand. */
export const row = (item, quantity, offset?, rest?) => ({
  item,
  warehouse: "M1",
  quantity,
  ...(offset !== undefined && { date: day(offset) }),
  ...rest,
});

/** An inquiry for today, from M1, that accepts any delay. */
export const line = (item, quantity, rest?) => ({
  action: 100,
  inventory_item_id: item,
  quantity_ordered: quantity,
  quantity_uom: "EA",
  source_organization_id: "M1",
  customer_id: "ALPHA",
  customer_site_id: "EAST",
  requested_ship_date: day(0),
  latest_acceptable_date: day(999),
  ...rest,
});

export const onTime = { latest_acceptable_date: null };
export const sourced = { source_organization_id: null, validation_org: "M1" };
export const arriving = (offset) => ({
  requested_ship_date: null,
  requested_arrival_date: day(offset),
});
export const booking = (identifier) => ({ action: 110, identifier });
export const moving = (identifier) => ({
  action: 120,
  identifier,
  old_source_organization_id: "M1",
  old_demand_class: null,
});

export const shipDays = (result) => result.lines.map(({ ship_date }) => offsetOf(ship_date));
export const arrivalDays = (result) =>
  result.lines.map(({ arrival_date }) => offsetOf(arrival_date));
export const codes = (result) => result.lines.map(({ error_code }) => error_code);

/** An engine that keeps its bookings, as a caller of the library would. */
export async function promiser(promising, given = {}, functions = []) {
  const data = { supply: [], demand: [], loads: [], ...given };
  const engine = await createEngine({ promising, functions }, data);

  function attempt(...lines) {
    const result = engine.promiseDates({ context: { today: day(0) }, lines });

    for (const each of result.bookings) {
      for (const list of ["demand", "loads"])
        data[list] = [
          ...data[list].filter(({ identifier }) => identifier !== each.identifier),
          ...each[list],
        ];
    }
    return result;
  }

  function ask(...lines) {
    const result = attempt(...lines);
    expect(result.problems).toEqual([]);
    return result;
  }

  return { ask, attempt, data };
}
