const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

/** Order systems often send a country's two-letter code, where analysts write its name. */
export function countryName(given: string): string {
  const text = given.trim();
  return (/^[a-z]{2}$/i.test(text) && regions.of(text.toUpperCase())) || text;
}

/** Codes that are not those of a country, such as the one for "Unknown Region". */
const NO_COUNTRY = ["EU", "EZ", "QO", "UN", "XA", "XB", "ZZ"];

let allNames: string[] | undefined;

export function allCountryNames(): string[] {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

  // A country's former code gives its name too.
  return (allNames ??= [
    ...new Set(
      letters
        .flatMap((first) => letters.map((second) => first + second))
        .flatMap((code) => (NO_COUNTRY.includes(code) ? [] : (regions.of(code) ?? []))),
    ),
  ].sort((a, b) => a.localeCompare(b, "en")));
}
