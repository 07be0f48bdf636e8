import fc from "fast-check";
import { item } from "./pricing";

export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
export const amount = (most) =>
  fc.integer({ min: 0, max: most * 1000 }).map((thousandths) => String(thousandths / 1000));

const breaks = fc
  .tuple(fc.constantFrom("point", "range"), amount(20), amount(20))
  .map(([type, low, high]) => ({
    type,
    tiers: [
      { from: 0, to: 5, value: low },
      { from: 5, value: high },
    ],
  }));

export const qualifier = fc.record({
  group: fc.constantFrom(-1, 1, 2),
  attribute: fc.constantFrom("ORDER.TYPE", "ORDER.TERRITORY"),
  operator: fc.constantFrom("=", "=", "!="),
  value: fc.constantFrom("X", "Y"),
});

export const modifier = fc
  .record({
    type: fc.constantFrom("discount", "discount", "surcharge", "freight"),
    level: fc.constantFrom("line", "line", "group", "order"),
    method: fc.constantFrom("percent", "amount", "newPrice", "lumpSum"),
    value: amount(30),
    breaks: maybe(breaks),
    product: maybe(fc.constantFrom(item("A"), item("B"))),
    bucket: maybe(fc.constantFrom(1, 2)),
    phase: fc.constantFrom(10, 20),
    incompatibility: maybe(fc.constantFrom("1", "1", "EXCLUSIVE")),
    precedence: maybe(fc.constantFrom(1, 2)),
    qualifiers: fc.array(qualifier, { maxLength: 3 }),
    limits: fc.array(
      fc.record({
        code: fc.constant("1"),
        basis: fc.constantFrom("uses", "quantity", "amount"),
        amount: amount(20),
      }),
      { maxLength: 1 },
    ),
  })
  .map((each) =>
    each.level === "order"
      ? {
          ...each,
          method: each.method === "lumpSum" ? "lumpSum" : "percent",
          bucket: undefined,
          product: undefined,
        }
      : each,
  )
  .map((each) =>
    each.level === "group" && each.method === "lumpSum" && !each.bucket
      ? { ...each, once: true }
      : each,
  )
  .filter(({ type, method }) => type !== "freight" || method !== "newPrice");

export const modifiers = fc
  .array(modifier, { minLength: 2, maxLength: 8 })
  .map((all) => all.map((each, index) => ({ ...each, code: `M${index}` })));
export const prices = fc.tuple(amount(2000), breaks).map(([price, tiers]) => [
  { product: item("A"), price },
  { product: item("B"), breaks: tiers },
]);
export const lines = fc.array(
  fc.tuple(fc.constantFrom("A", "B"), fc.constantFrom(1, 3, 7, 0.5, 12, -2)),
  {
    minLength: 1,
    maxLength: 4,
  },
);
export const header = fc.record({
  ORDER_TYPE: fc.constantFrom("X", "Y", null),
  TERRITORY: fc.constantFrom("X", "Y"),
});
