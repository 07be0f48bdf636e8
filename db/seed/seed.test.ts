import { describe, expect, test } from "vitest";
import { compileSetup } from "@/lib/engine/compile-setup";
import { readsOf } from "@/lib/engine/defaulting/compile/compiled";
import { setupSchema } from "@/lib/engine/model/setup";
import { fitsType } from "@/lib/engine/model/values";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import { context } from "@/lib/engine/testing/orders";
import { SHIPPED_DATA, shippedDocuments } from "@/lib/engine/testing/shipped";
import { loadSandbox } from "@/lib/sandbox";
import { SAMPLE_DOCUMENTS, sampleRecords, SEED_SETUP } from ".";

const setup = setupSchema.parse(SEED_SETUP);
const compiled = compileSetup(setup, await loadSandbox());
const priceLists = setupRecords(setup.pricing, "PRICE_LIST");
const { engine, complete, create } = await shippedDocuments();

/** The predefined pairs of an entity: for each trigger, its dependents with Y or N. */
function predefined(entity) {
  const table = {};

  for (const { trigger, dependent, enabled, when } of setup.dependencies.filter(
    (each) => each.entity === entity && !each.addition,
  )) {
    (table[when ? `${trigger} if ${when}` : trigger] ??= []).push(
      `${dependent}:${enabled ? "Y" : "N"}`,
    );
  }
  return Object.fromEntries(
    Object.entries(table).map(([trigger, pairs]) => [trigger, pairs.sort().join(" ")]),
  );
}

describe("Oracle Quoting's dependencies ship pair by pair", () => {
  const lineTerms = "FOB:N FREIGHT_TERMS:N PAYMENT_TERMS:N PRICE_LIST:N SHIPPING_METHOD:N";
  const headerTerms =
    "FOB:N FREIGHT_TERMS:N ORDER_TYPE:N PAYMENT_TERMS:N PRICE_LIST:N SALESPERSON:N SHIPPING_METHOD:N";

  test("for the header", () => {
    expect(predefined("QUOTE_HEADER")).toEqual({
      OPERATING_UNIT:
        "CONTRACT_TEMPLATE:Y ORDER_TYPE:Y PRICE_LIST:Y SALESPERSON:Y SHIPPING_METHOD:Y",
      ORDER_TYPE:
        "DEMAND_CLASS:N FOB:N FREIGHT_TERMS:N PRICE_LIST:Y SHIPMENT_PRIORITY:N SHIPPING_METHOD:N",
      AGREEMENT:
        "BILL_TO_ACCOUNT:N BILL_TO_CUSTOMER:N FREIGHT_TERMS:N PAYMENT_TERMS:Y PO_NUMBER:N PRICE_LIST:Y",
      CUSTOMER:
        "ADDRESS:Y AUTOMATIC_PRICING:N AUTOMATIC_TAX:N BILL_TO:Y BILL_TO_ACCOUNT:Y BILL_TO_CONTACT:N " +
        "BILL_TO_CUSTOMER:Y CONTACT:N END_CUSTOMER:N END_CUSTOMER_ACCOUNT:N END_CUSTOMER_ADDRESS:N " +
        "END_CUSTOMER_CONTACT:N PHONE:Y SHIP_TO:Y SHIP_TO_ACCOUNT:Y SHIP_TO_CONTACT:N SHIP_TO_CUSTOMER:Y",
      ACCOUNT: "FOB:N FREIGHT_TERMS:N PRICE_LIST:Y REQUEST_DATE_TYPE:Y",
      BILL_TO_ACCOUNT: headerTerms,
      "BILL_TO if BILL_TO_ACCOUNT": `DEMAND_CLASS:N ${headerTerms}`,
      SHIP_TO_ACCOUNT: headerTerms,
      "SHIP_TO if SHIP_TO_ACCOUNT": `DEMAND_CLASS:N ${headerTerms}`,
      PRICE_LIST: "FREIGHT_TERMS:N PAYMENT_TERMS:N SHIPPING_METHOD:N",
      SALESPERSON: "SALES_GROUP:Y",
    });
  });

  test("for the line", () => {
    expect(predefined("QUOTE_LINE")).toEqual({
      LINE_TYPE:
        "DEMAND_CLASS:N FOB:N FREIGHT_TERMS:N PRICE_LIST:N SHIPMENT_PRIORITY:N WAREHOUSE:N",
      AGREEMENT:
        "BILL_TO_ACCOUNT:N BILL_TO_CUSTOMER:N FREIGHT_TERMS:N PAYMENT_TERMS:N PO_NUMBER:N PRICE_LIST:Y",
      BILL_TO_ACCOUNT: lineTerms,
      "BILL_TO if BILL_TO_ACCOUNT": `DEMAND_CLASS:N ${lineTerms}`,
      SHIP_TO_ACCOUNT: lineTerms,
      "SHIP_TO if SHIP_TO_ACCOUNT": `DEMAND_CLASS:N ${lineTerms}`,
      PRICE_LIST: "FREIGHT_TERMS:N PAYMENT_TERMS:N SHIPPING_METHOD:N",
    });
  });
});

test("no rule reads an attribute that is not listed as its trigger", () => {
  const listed = new Set(
    setup.dependencies.map((each) => `${each.entity}: ${each.trigger} → ${each.dependent}`),
  );

  const needed = [...compiled.entities].flatMap(([entity, { order }]) =>
    order.flatMap((reader) =>
      readsOf(reader)
        .filter((path) => path.depth === 0)
        .map((path) => `${entity}: ${path.attribute.code} → ${reader.attribute.code}`),
    ),
  );

  expect(needed.length).toBeGreaterThan(100);
  expect(needed.filter((pair) => !listed.has(pair))).toEqual([]);
});

test("every rule gives a value on some sample", () => {
  const origins = SAMPLE_DOCUMENTS.flatMap(
    ({ type, content: { fromOpportunity, header, ...parts } }) => {
      const start = fromOpportunity ? { opportunity: header } : { header };
      const result = complete({
        type,
        ...start,
        ...parts,
        // Pricing would put its own terms in the place of some.
        price: false,
        context: { ...context, user: "dara.okonkwo" },
      });

      return [
        result.header,
        ...result.lines,
        ...result.payments,
        ...result.lines.flatMap((line) => line.payments),
      ].flatMap((part) => Object.values(part.origins));
    },
  );

  const used = new Set(origins.map((origin) => origin.rule?.id));
  expect(setup.rules.map(({ id }) => id).filter((id) => !used.has(id))).toEqual([]);
});

test("every field of every record is in the dictionary, and every reference leads somewhere", () => {
  const all = { ...SHIPPED_DATA.records, PRICE_LIST: priceLists };

  const faults = Object.entries(all).flatMap(([object, records]) =>
    Object.entries(records).flatMap(([key, { name, active, ...fields }]) =>
      Object.entries(fields).flatMap(([code, value]) => {
        const field = compiled.catalog.objects
          .get(object)
          .fields.find((each) => each.code === code);
        const isSound =
          field && fitsType(value, field.type) && (!field.object || all[field.object][value]);
        return isSound ? [] : `${object} ${key} ${code}`;
      }),
    ),
  );

  expect(faults).toEqual([]);
});

test("exactly the rules that name a record of the sample company belong to it", () => {
  const samples = { ...sampleRecords(context.today), PRICE_LIST: priceLists };
  const isSample = ({ object }, value) => [value].flat().some((key) => samples[object]?.[key]);

  for (const { attribute, rules } of [...compiled.entities.values()].flatMap(
    ({ order }) => order,
  )) {
    for (const { rule, condition } of rules) {
      const names =
        rule.sources.some((source) => isSample(attribute, source.value)) ||
        condition.groups.flat().some(({ path, test }) => isSample(path.end, test.value));

      expect(rule.sample, rule.id).toBe(names);
    }
  }
});

test("orders have 30 attributes or more, and no quote attribute keeps its previous value", () => {
  const attributesOf = (code) => compiled.catalog.entities.get(code).attributes;

  expect(
    Math.min(attributesOf("HEADER").length, attributesOf("LINE").length),
  ).toBeGreaterThanOrEqual(30);
  expect(
    ["QUOTE_HEADER", "QUOTE_LINE", "QUOTE_OPPTY"]
      .flatMap(attributesOf)
      .filter((each) => each.keepPrevious),
  ).toEqual([]);
});

test("a sales agreement gets its fixed defaults", () => {
  const { values } = engine.applyDefaults({
    entity: "AGREEMENT_HEADER",
    values: { CURRENCY: "EUR" },
    context,
  });
  expect(values).toMatchObject({
    CURRENCY: "EUR",
    PAYMENT_TERMS: "NET_30",
    VERSION_NUMBER: 0,
    ON_HOLD: false,
    CUSTOMER: null,
  });
});

test.each([
  [{ CUSTOMER: "QUILLON", AGREEMENT: "QUILLON_FRAME" }, "CONTRACT", "AGREEMENT.PRICE_LIST"],
  [{ CUSTOMER: "MARROWGATE" }, "PUBLIC", "BILL_TO.PRICE_LIST"],
  [{ CUSTOMER: "NORTHLOOM" }, "WHOLESALE", "SHIP_TO.PRICE_LIST"],
  [{ CUSTOMER: "HARBOR" }, "WHOLESALE", "CUSTOMER.PRICE_LIST"],
  [{ CUSTOMER: "BRAMBLEWICK", ORDER_TYPE: "RUSH" }, "CORPORATE", "ORDER_TYPE.PRICE_LIST"],
  [{ CUSTOMER: "BRAMBLEWICK" }, "USA_1998", undefined],
])("the price list chain: %j gives %s", (entered, priceList, path) => {
  const { values, origins } = create("ORDER", entered).header;
  expect([values.PRICE_LIST, origins.PRICE_LIST.source.path]).toEqual([priceList, path]);
});

test.each([
  [{ CUSTOMER: "HARBOR" }, "PALLET", "SHIP_TO"],
  [{ CUSTOMER: "COPPERLEAF" }, "EXPRESS", "BILL_TO"],
  [{ CUSTOMER: "TALLOWMERE" }, "ECONOMY", "CUSTOMER"],
  [{ CUSTOMER: "KAZEMORI" }, "AIR", "ORDER_TYPE"],
  [{ CUSTOMER: "MARROWGATE" }, "GROUND", "PRICE_LIST"],
])("the shipping method chain: %j gives %s", (entered, method, holder) => {
  const { values, origins } = create("ORDER", entered).header;
  expect([values.SHIPPING_METHOD, origins.SHIPPING_METHOD.source.path]).toEqual([
    method,
    `${holder}.SHIPPING_METHOD`,
  ]);
});

test.each([
  ["2027-03-01", "2027-03-31"],
  ["2027-03-02", "2027-06-30"],
  ["2027-12-15", "2028-03-31"],
])("a public body's quote of %s expires on %s", (today, expiration) => {
  expect(
    create("QUOTE", { CUSTOMER: "MARROWGATE" }, [], { context: { today } }).header.values
      .EXPIRATION_DATE,
  ).toBe(expiration);
});
