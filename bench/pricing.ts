import assert from "node:assert/strict";
import { SAMPLE_RATES, SAMPLE_UNITS, sampleRecords, SEED_SETUP, SHIPPED_RECORDS } from "@/db/seed";
import { createEngine, type PricingResult, type Setup } from "@/lib";
import { race, times, type Figure } from "./measure";

const today = "2027-03-01";
const item = (index: number): { attribute: string; value: string } => ({
  attribute: "ITEM.NUMBER",
  value: `PART${index}`,
});

/** Seven in ten modifiers are for one item, and the rest for one customer on any item. */
function setupOf(priceLines: number, modifiers: number): Setup {
  const modifierLists = times(modifiers / 100, (list) => ({
    code: `LIST_${list}`,
    lines: times(100, (line) => {
      const index = list * 100 + line;
      const customer = {
        group: 1,
        attribute: "CUSTOMER.NAME",
        value: index === 7 ? "HARBOR" : `CUSTOMER${index}`,
      };

      return {
        code: `M${index}`,
        type: "discount" as const,
        value: "2",
        ...(index % 10 < 7 ? { product: item(index) } : { qualifiers: [customer] }),
      };
    }),
  }));

  const lines = times(priceLines, (index) => ({
    product: item(index),
    price: String(10 + (index % 90)),
  }));
  const { pricing = {} } = SEED_SETUP;

  return {
    ...SEED_SETUP,
    pricing: {
      ...pricing,
      priceLists: [...(pricing.priceLists ?? []), { code: "LONG", currency: "USD", lines }],
      modifierLists,
    },
  };
}

async function pricer(priceLines: number, modifiers: number): Promise<() => PricingResult> {
  const records = { ...SHIPPED_RECORDS, ...sampleRecords(today) };
  const engine = await createEngine(setupOf(priceLines, modifiers), {
    records,
    rates: SAMPLE_RATES,
    units: SAMPLE_UNITS,
  });

  const request = {
    requestType: "ONT",
    context: { today },
    header: { values: { CUSTOMER: "HARBOR", CURRENCY: "USD", PRICE_LIST: "LONG" } },
    lines: times(100, (index) => ({
      values: { ITEM: `PART${index * 7}`, QUANTITY: 3, UOM: "EA" },
    })),
  };

  return () => engine.price(request);
}

export async function pricing(): Promise<Figure[]> {
  const works = { small: await pricer(10_000, 1000), large: await pricer(100_000, 10_000) };

  assert.deepEqual(works.large(), works.small());
  assert.equal(works.large().lines.flatMap(({ adjustments }) => adjustments).length, 170);

  const { small, large } = await race(works, 50, 20);

  return [
    { what: "100 lines, with 1,000 modifiers and 10,000 price lines", value: small, unit: "ms" },
    { what: "100 lines, with 10,000 modifiers and 100,000 price lines", value: large, unit: "ms" },
    { what: "large to small", value: large / small, unit: "times", atMost: 2 },
  ];
}
