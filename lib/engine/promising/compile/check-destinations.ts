import { joinKeys, repeats } from "../../model/collections";
import type { Report } from "../../model/problems";
import type { Promising } from "../../model/promising";
import { laneKey, sourcingKey } from "../destination";

function checkLanes({ lanes }: Promising, report: Report): void {
  lanes.forEach(({ to, toWarehouse, toCountry }, index) => {
    if ([to, toWarehouse, toCountry].filter(Boolean).length > 1)
      report
        .at(index, to === undefined ? "toWarehouse" : "to")
        .add("INVALID_VALUE", "A lane leads to a site, a warehouse or a country. Choose one.");
  });

  for (const { index } of repeats(lanes, (lane) => (lane.default ? laneKey(lane) : undefined)))
    report
      .at(index, "default")
      .add("INVALID_VALUE", "Another lane is already the default between these places.");

  const twice = repeats(
    lanes,
    (lane) => lane.toCountry && joinKeys(laneKey(lane), lane.shipMethod),
  );

  // Rows that are spelled exactly alike are already reported as duplicates.
  for (const { item, first, index } of twice)
    if (item.toCountry !== first.toCountry)
      report
        .at(index, "toCountry")
        .add("DUPLICATE_CODE", `This lane is there already, to ${first.toCountry}.`);
}

function checkSourcing({ sourcing }: Promising, report: Report): void {
  sourcing.forEach(({ site, country }, index) => {
    if (site !== undefined && country !== undefined)
      report
        .at(index, "site")
        .add("INVALID_VALUE", "A sourcing rule is for a site or for a country, not both.");
  });

  for (const { item, first, index } of repeats(sourcing, sourcingKey))
    if (item.country !== first.country)
      report
        .at(index, "country")
        .add("DUPLICATE_CODE", `This sourcing rule is there already, for ${first.country}.`);
}

export function checkDestinations(setup: Promising, report: Report): void {
  checkLanes(setup, report.at("lanes"));
  checkSourcing(setup, report.at("sourcing"));
}
