import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { is, item, pricer } from "../testing/pricing";

fc.configureGlobal({ seed: 20270302, numRuns: 150 });

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const amount = (most) =>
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

const qualifier = fc.record({
  group: fc.constantFrom(-1, 1, 2),
  attribute: fc.constantFrom("ORDER.TYPE", "ORDER.TERRITORY"),
  operator: fc.constantFrom("=", "=", "!="),
  value: fc.constantFrom("X", "Y"),
});

const modifier = fc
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
      ? { ...each, method: "percent", bucket: undefined, product: undefined }
      : each,
  )
  .filter(({ type, method }) => type !== "freight" || method !== "newPrice");

const modifiers = fc
  .array(modifier, { minLength: 2, maxLength: 8 })
  .map((all) => all.map((each, index) => ({ ...each, code: `M${index}` })));
const prices = fc.tuple(amount(2000), breaks).map(([price, tiers]) => [
  { product: item("A"), price },
  { product: item("B"), breaks: tiers },
]);
const lines = fc.array(fc.tuple(fc.constantFrom("A", "B"), fc.constantFrom(1, 3, 7, 0.5, 12, -2)), {
  minLength: 1,
  maxLength: 4,
});
const header = fc.record({
  ORDER_TYPE: fc.constantFrom("X", "Y", null),
  TERRITORY: fc.constantFrom("X", "Y"),
});

test("list price plus adjustments, freight aside, rounds to the selling price", () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({ modifiers, prices }),
      lines,
      header,
      async (setup, someLines, someHeader) => {
        const result = (await pricer(setup))(someLines, { header: someHeader });

        for (const { listPrice, adjustments, sellingPrice } of result.lines) {
          const exact = adjustments
            .filter(({ type }) => type !== "freight")
            .reduce((total, each) => total.plus(each.amount), Big(listPrice));
          expect(exact.round(2, Big.roundHalfUp).eq(sellingPrice)).toBe(true);
        }
        expect(
          result.lines.reduce((total, line) => total.plus(line.total), Big(0)).eq(result.total),
        ).toBe(true);
      },
    ),
  ));

test("neither the order in which modifiers are listed nor tracing changes anything", () =>
  fc.assert(
    fc.asyncProperty(
      modifiers.chain((all) =>
        fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
      ),
      lines,
      header,
      async ([listed, shuffled], someLines, someHeader) => {
        const plain = (await pricer({ modifiers: listed }))(someLines, { header: someHeader });
        expect(
          (await pricer({ modifiers: shuffled }))(someLines, { header: someHeader, trace: true }),
        ).toMatchObject(plain);
      },
    ),
  ));

test("the index misses no modifier that qualifies", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(qualifier, { maxLength: 4 }),
      header,
      async (qualifiers, someHeader) => {
        const actual = {
          "ORDER.TYPE": someHeader.ORDER_TYPE,
          "ORDER.TERRITORY": someHeader.TERRITORY,
        };
        const holds = ({ attribute, operator, value }) =>
          actual[attribute] !== null && (actual[attribute] === value) === (operator === "=");
        const [always, ...groups] = [-1, 1, 2].map((number) =>
          qualifiers.filter(({ group }) => group === number),
        );
        const choices = groups.filter((group) => group.length > 0);
        const passes =
          always.every(holds) &&
          (choices.length === 0 || choices.some((group) => group.every(holds)));

        const price = await pricer({
          modifiers: [{ code: "M", type: "discount", value: "10", qualifiers }],
        });
        expect(price([["A", 1]], { header: someHeader }).total).toBe(passes ? "90.00" : "100.00");
      },
    ),
  ));

test("among thousands of modifiers, only those for a line's own product or order are looked at", async () => {
  const many = Array.from({ length: 2000 }, (_, index) => [
    {
      code: `P${index}`,
      type: "discount",
      value: "1",
      product: item(index ? `ITEM${index}` : "A"),
    },
    {
      code: `Q${index}`,
      type: "discount",
      value: "1",
      qualifiers: [is("ORDER.TERRITORY", `T${index}`)],
    },
  ]);
  const [line] = (await pricer({ modifiers: many.flat() }))([["A", 1]], {
    header: { TERRITORY: "T7" },
    trace: true,
  }).lines;

  expect(line.trace.modifiers.map((each) => each.modifier)).toEqual(["P0", "Q7"]);
});
