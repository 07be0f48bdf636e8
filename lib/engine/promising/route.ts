import { joinKeys } from "../model/collections";
import type { Day } from "../model/days";
import type { Lane } from "../model/promising/shipping";
import type { OpenDays } from "../model/open-days";
import { destinationsOf } from "./destination";
import type { Run } from "./run";

interface Journey {
  from: string;
  site?: string;
  toWarehouse?: string;
  country?: string;
  shipMethod?: string;
  /** The transit days, if the caller knows them. */
  days?: number;
}

export interface Route {
  shipMethod?: string;
  days: number;
  shippingDays: OpenDays;
  arrivalOf: (shipDay: Day) => Day;
  /** The open day to ship on, so as to arrive by a day. It may be in the past. */
  shipDayFor: (arrival: Day) => Day;
}

/** The lane of the method, else the default one. In each case, the one that leads closest to the place. */
function laneFor(
  { setup }: Run,
  { from, site, toWarehouse, country, shipMethod, days }: Journey,
): Lane | undefined {
  const lanes = destinationsOf(site ?? toWarehouse, country).flatMap(
    (to) => setup.lanesBetween.get(joinKeys(from, to)) ?? [],
  );
  const named = lanes.find((lane) => lane.shipMethod === shipMethod);

  return named ?? (days === undefined ? lanes.find((lane) => lane.default) : undefined);
}

export function routeBetween(run: Run, journey: Journey): Route {
  const { openDays, warehouses, sites } = run.setup;
  const { from, site, toWarehouse } = journey;

  const lane = laneFor(run, journey);
  const days = Math.ceil(journey.days ?? lane?.days ?? 0);

  const shippingDays = openDays(warehouses.get(from));
  const carrier = openDays(lane);
  const receiving = openDays(
    site === undefined ? warehouses.get(toWarehouse ?? "") : sites.get(site),
  );

  return {
    shipMethod: lane?.shipMethod ?? (journey.days === undefined ? undefined : journey.shipMethod),
    days,
    shippingDays,
    arrivalOf: (shipDay) => receiving.onOrAfter(carrier.after(shipDay, days)),
    shipDayFor: (arrival) =>
      shippingDays.onOrBefore(carrier.before(receiving.onOrBefore(arrival), days)),
  };
}
