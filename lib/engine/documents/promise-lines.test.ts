import { expect, test } from "vitest";
import { shippedDocuments } from "../testing/shipped";

const { create } = await shippedDocuments();

const promised = (header, lines, rest?) =>
  create("ORDER", { REQUEST_DATE: "2027-03-01", ...header }, lines, {
    context: { today: "2027-03-01" },
    ...rest,
  });

test("one call defaults, prices and promises, each line from its defaulted warehouse and method", () => {
  const result = promised({ CUSTOMER: "HARBOR" }, [{ ITEM: "RK42000" }, { ITEM: "RK42000" }]);

  // Of six racks, another order holds five. Norfolk is two days away, and receives Tuesday to Thursday.
  expect(result.pricing.lines).toHaveLength(2);
  expect(result.promising.lines.map(({ answer }) => answer)).toMatchObject([
    {
      error_code: 0,
      source_organization_id: "M1",
      ship_method: "PALLET",
      demand_class: "KEY_ACCOUNTS",
      arrival_date: "2027-03-03",
    },
    { error_code: 53, ship_date: "2027-03-17", arrival_date: "2027-03-23" },
  ]);
});

test("a line that cannot be promised says why, and the others still are", () => {
  const { promising } = promised({ CUSTOMER: "HARBOR" }, [
    {},
    { ITEM: "AS54999", LINE_TYPE: "RETURN" },
    { ITEM: "AS54999", LINE_TYPE: "DROP_SHIP" },
    { ITEM: "AS54999", UOM: "FT" },
    { ITEM: "CM20064", ATO_LINE: 99 },
  ]);

  expect(promising.lines.map(({ skipped, answer }) => skipped ?? answer.error_code)).toEqual([
    "It has no item.",
    "A return is not shipped.",
    "A supplier ships it.",
    "AS54999 Alder Workstation is stocked in Each, and no factor converts Foot to that.",
    0,
  ]);
});

test("a customer who asks by arrival is answered by arrival, and a model as one unit", () => {
  const { promising } = promised({ CUSTOMER: "QUILLON", REQUEST_DATE: "2027-03-10" }, [
    { LINE_NUMBER: 1, ITEM: "SV90010" },
    { LINE_NUMBER: 2, ITEM: "CM20064", QUANTITY: 4, ATO_LINE: 1 },
    { LINE_NUMBER: 3, ITEM: "CM30400", QUANTITY: 2, ATO_LINE: 1 },
  ]);

  expect(promising.lines[0].answer).toMatchObject({
    match_item_id: "SV90011",
    ship_date: "2027-03-09",
  });
  expect(promising.lines.map(({ answer }) => answer.arrival_date)).toEqual(
    Array(3).fill("2027-03-10"),
  );
});

test("it can be switched off", () => {
  expect(promised({}, [{ ITEM: "RK42000" }], { promise: false })).not.toHaveProperty("promising");
});
