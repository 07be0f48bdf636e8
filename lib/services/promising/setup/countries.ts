import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import type { Promising } from "@/lib/engine/model/promising";
import { allCountryNames } from "@/lib/engine/model/promising/countries";
import { byName, type Named } from "@/lib/engine/model/wording";

/** Every country, and the spellings that the sites and the setup have besides. */
export function countryChoices(db: Database, { lanes, sourcing }: Promising): Named[] {
  const ofSites = db
    .selectDistinct({ country: sql<unknown>`json_extract(${records.fields}, '$.COUNTRY')` })
    .from(records)
    .where(eq(records.object, "SITE"))
    .all();

  const inUse = [
    ...ofSites,
    ...sourcing,
    ...lanes.map(({ toCountry }) => ({ country: toCountry })),
  ].flatMap(({ country }) => (typeof country === "string" && country.trim()) || []);

  return [...new Set([...inUse, ...allCountryNames()])]
    .map((name) => ({ code: name, name }))
    .sort(byName);
}
