import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { header, lines, modifiers, prices, qualifier } from "../testing/arbitrary-pricing";
import { is, item, pricer } from "../testing/pricing";

fc.configureGlobal({ seed: 20270302, numRuns: 150 });

test("list price plus adjustments, freight aside, rounds to the selling price", () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({ modifiers, prices }),
      lines,
      header,
      async (setup, someLines, someHeader) => {
        const result = (await pricer(setup))(someLines, { header: someHeader });

        for (const { quantity, listPrice, adjustments, sellingPrice } of result.lines) {
          const exact = adjustments
            .filter(({ type }) => type !== "freight")
            .reduce((total, each) => total.plus(each.amount), Big(listPrice));
          const wouldCharge = Number(quantity) < 0 && exact.lt(0);

          expect(
            Big(wouldCharge ? 0 : exact)
              .round(2, Big.roundHalfUp)
              .eq(sellingPrice),
          ).toBe(true);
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
