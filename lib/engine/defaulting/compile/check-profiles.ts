import type { Catalog } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { repeats } from "../../model/collections";
import { checkValue } from "../../model/find";
import type { Report } from "../../model/problems";
import type { Profile } from "../../model/profiles";
import { checkType } from "./check-dictionary";

function checkProfile(catalog: Catalog, profile: Profile, report: Report): void {
  checkType(catalog, profile, report);

  profile.values.forEach((entry, index) => {
    const here = report.at("values", index);
    checkValue(catalog, profile, entry.value, here.at("value"));

    if (entry.level === "site" && entry.for !== undefined) {
      here.at("for").add("INVALID_VALUE", "The site's value is for everyone: leave this out.");
    }
    if (entry.level !== "site" && !entry.for) {
      here.at("for").add("INVALID_VALUE", `Choose the ${entry.level} this value is for.`);
    }
  });

  for (const { item, index } of repeats(profile.values, (each) => `${each.level} ${each.for}`)) {
    const text = `This ${item.level} already has a value. Change that one, or remove one of them.`;
    report.at("values", index, "level").add("INVALID_VALUE", text);
  }
}

export function checkProfiles(profiles: Profile[], catalog: Catalog, report: Report): void {
  checkCodes(profiles, report);
  profiles.forEach((profile, index) => checkProfile(catalog, profile, report.at(index)));
}
