import { joinKeys } from "../model/collections";
import type { RowOf } from "../model/promising";
import { countryName } from "../model/promising/countries";

/** Where a lane or a sourcing rule leads: to one place, to a country, or with neither to anywhere. */
function destinationKey(place?: string, country?: string): string {
  return joinKeys(place, country && countryName(country).toLowerCase());
}

export function laneKey({ from, to, toWarehouse, toCountry }: RowOf<"lanes">): string {
  return joinKeys(from, destinationKey(to ?? toWarehouse, toCountry));
}

export function sourcingKey({ item, site, country }: RowOf<"sourcing">): string {
  return joinKeys(item, destinationKey(site, country));
}

/** The destinations that a place lies in, the narrowest first. */
export function destinationsOf(place?: string, country?: string): string[] {
  return [
    ...(place === undefined ? [] : [destinationKey(place)]),
    ...(country === undefined ? [] : [destinationKey(undefined, country)]),
    destinationKey(),
  ];
}
