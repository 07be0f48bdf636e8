import { expect, test } from "vitest";
import { problemsOf } from "../testing/cases";
import { line, promiser, row, sourced } from "../testing/promising";

const lane = (shipMethod, days, rest?) => ({
  from: "M1",
  shipMethod,
  days,
  default: true,
  ...rest,
});
const SITE = {
  GHENT: { COUNTRY: "Belgium" },
  LIEGE: { COUNTRY: "belgium " },
  OSLO: { COUNTRY: "Norway" },
};
const address = (customer_country) => ({ customer_site_id: null, customer_country });

const { ask } = await promiser(
  {
    lanes: [
      lane("AIR", 7),
      lane("ROAD", 3, { toCountry: "Belgium" }),
      lane("VAN", 1, { to: "GHENT" }),
    ],
    sourcing: [
      { warehouses: ["M1"] },
      { country: "BE", warehouses: ["M2"] },
      { site: "GHENT", warehouses: ["M3"] },
      { item: "B", warehouses: ["M4"] },
      { item: "B", country: "Norway", warehouses: ["M2"] },
    ],
  },
  {
    records: { SITE },
    supply: ["A", "B"].flatMap((item) =>
      ["M1", "M2", "M3", "M4"].map((warehouse) => row(item, 9, 0, { warehouse })),
    ),
  },
);

test.each([
  [{ customer_site_id: "GHENT" }, "VAN", "M3", "M4"],
  [{ customer_site_id: "LIEGE" }, "ROAD", "M2", "M4"],
  [{ customer_site_id: "OSLO", customer_country: "Belgium" }, "AIR", "M1", "M2"],
  [{ customer_site_id: "NEW", customer_country: "Belgium" }, "ROAD", "M2", "M4"],
  [address("BELGIUM"), "ROAD", "M2", "M4"],
  [address("no"), "AIR", "M1", "M2"],
  [{ ...address("Peru"), ship_method: "ROAD" }, "AIR", "M1", "M4"],
])("%j goes by %s, with A from %s and B from %s", (to, method, ...warehouses) => {
  const [given, ...found] = ask(
    line("A", 1, to),
    line("A", 1, { ...to, ...sourced }),
    line("B", 1, { ...to, ...sourced }),
  ).lines;
  expect([given.ship_method, ...found.map((each) => each.source_organization_id)]).toEqual([
    method,
    ...warehouses,
  ]);
});

test.each([
  ["lanes[0].to", { lanes: [lane("AIR", 1, { to: "OSLO", toCountry: "Norway" })] }],
  [
    "lanes[1].default",
    { lanes: [lane("AIR", 1, { toCountry: "NO" }), lane("SEA", 1, { toCountry: "Norway" })] },
  ],
  [
    "lanes[1].toCountry",
    {
      lanes: [
        lane("AIR", 1, { toCountry: "NO" }),
        lane("AIR", 1, { toCountry: "Norway", default: false }),
      ],
    },
  ],
  ["sourcing[0].site", { sourcing: [{ site: "OSLO", country: "Norway", warehouses: ["M1"] }] }],
  [
    "sourcing[1].country",
    { sourcing: ["NO", "norway"].map((country) => ({ country, warehouses: ["M1"] })) },
  ],
])("%s is refused", async (path, setup) => {
  expect(await problemsOf(() => promiser(setup))).toMatchObject([{ path: `promising.${path}` }]);
});
