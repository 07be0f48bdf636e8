import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  amount,
  header,
  lines,
  maybe,
  modifier,
  modifiers,
  prices,
} from "../testing/arbitrary-pricing";
import { atLeast, FLOOR, memoryStore, pricer, totalsOf, VOLUME } from "../testing/pricing";

// What must hold of totals, whatever the modifiers are.

fc.configureGlobal({ seed: 20270303, numRuns: 150 });

const units = [
  { from: "PALLET", to: "BOX", factor: "5" },
  { from: "BOX", to: "EA", factor: "4" },
];
const IN_EACH = { EA: 1, BOX: 4, PALLET: 20 };
const unit = fc.constantFrom(...Object.keys(IN_EACH));

const withoutLimits = (all) => all.map((each) => ({ ...each, limits: [] }));
const paid = ({ total, freight }) => Big(total).plus(freight);

/** Modifiers that may also have a unit of their own, and a least order amount. */
const richModifiers = fc
  .tuple(modifiers, fc.infiniteStream(fc.tuple(maybe(unit), maybe(fc.constantFrom(50, 5000)))))
  .map(([all, extras]) =>
    all.map((each) => {
      const [uom, least] = extras.next().value;
      const isLate = each.level === "order" || each.type === "freight";
      const threshold = atLeast(isLate ? "NET_ORDER_AMOUNT" : "ORDER_AMOUNT", least);

      return { ...each, uom, qualifiers: least ? [threshold] : each.qualifiers };
    }),
  );

const setups = fc.tuple(richModifiers, prices, unit).map(([modifiers, prices, uom]) => ({
  modifiers,
  prices: prices.map((line) => ({ ...line, uom })),
  pricing: VOLUME,
  profiles: [FLOOR],
}));

test("the same goods cost the same in any unit", () =>
  fc.assert(
    fc.asyncProperty(setups, lines, header, async (setup, someLines, someHeader) => {
      const price = await pricer(setup, { units });

      const [first, ...rest] = Object.entries(IN_EACH).map(([UOM, factor]) => {
        const ordered = someLines.map(([key, count]) => [
          key,
          Big(count).div(factor).toNumber(),
          { UOM },
        ]);
        return price(ordered, { header: someHeader }).lines.map(({ total, freight }) => [
          total,
          freight,
        ]);
      });

      expect(rest).toEqual([first, first]);
    }),
  ));

test("at group level, goods cost the same on one line or split over two", () =>
  fc.assert(
    fc.asyncProperty(
      modifiers,
      amount(200),
      fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })),
      async (all, listPrice, [some, more]) => {
        const grouped = withoutLimits(all)
          .filter(
            ({ type, method, bucket }) => type !== "freight" && !(method === "lumpSum" && bucket),
          )
          .map((each) => ({ ...each, level: "group", once: each.method === "lumpSum" }));
        const price = await pricer({
          modifiers: grouped,
          prices: [{ product: { attribute: "ITEM.NUMBER", value: "A" }, price: listPrice }],
          profiles: [FLOOR],
        });

        const whole = price([["A", some + more]]);
        const split = price([
          ["A", some],
          ["A", more],
        ]);

        // Under range breaks each line rounds its own total, so two may come to a cent more or less.
        const slack = grouped.some(({ breaks }) => breaks?.type === "range") ? 0.01 : 0;
        expect(Big(whole.total).minus(split.total).abs().toNumber()).toBeLessThanOrEqual(slack);
      },
    ),
  ));

test("a sale and its full return sum to zero, on two orders or on one", () =>
  fc.assert(
    fc.asyncProperty(setups, lines, header, async (setup, someLines, someHeader) => {
      const price = await pricer(
        { ...setup, modifiers: withoutLimits(setup.modifiers) },
        { units },
      );
      const paidFor = (ordered) => paid(price(ordered, { header: someHeader }));

      const sale = someLines.map(([key, count]) => [key, Math.abs(count)]);
      const negative = sale.map(([key, count]) => [key, -count]);
      const returned = sale.map(([key, count]) => [key, count, { LINE_CATEGORY: "RETURN" }]);

      expect(
        [
          paidFor(sale).plus(paidFor(negative)),
          paidFor(sale).plus(paidFor(returned)),
          paidFor([...sale, ...returned]),
        ].map(Number),
      ).toEqual([0, 0, 0]);
    }),
  ));

test("every total is in its currency's decimals, and on the right side of zero", () =>
  fc.assert(
    fc.asyncProperty(
      setups,
      lines,
      fc.constantFrom(["USD", /^-?\d+\.\d\d$/], ["JPY", /^-?\d+$/], ["KWD", /^-?\d+\.\d{3}$/]),
      maybe(fc.integer({ min: 0, max: 5 })),
      async (setup, someLines, [CURRENCY, pattern], decimals) => {
        const rates = [
          { from: "USD", to: "JPY", rate: "151.37", date: "2020-01-01" },
          { from: "KWD", to: "USD", rate: "3.2563", date: "2020-01-01" },
        ];
        const price = await pricer({ ...setup, list: { decimals } }, { units, rates });
        const result = price(someLines, { header: { CURRENCY } });

        expect(result.listTotal).toMatch(pattern);
        for (const { total, freight } of [result, ...result.lines]) {
          expect(total).toMatch(pattern);
          expect(freight).toMatch(pattern);
        }
        for (const { quantity, total } of result.lines) expect(quantity * total >= 0).toBe(true);
      },
    ),
  ));

test("no customer gets more than a hard limit, over any number of orders", () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(modifier, fc.constantFrom("0.6", "7", "25"), amount(100)),
      fc.tuple(amount(1), amount(3)),
      fc.array(fc.array(fc.constantFrom(1, 7, 333, 10_000, -50), { minLength: 1, maxLength: 3 }), {
        minLength: 1,
        maxLength: 4,
      }),
      async ([shape, value, most], [other, listPrice], orders) => {
        const { level, method, once, breaks } = shape;
        const limits = [{ code: "1", basis: "amount", amount: most }];
        const limited = {
          code: "LIMITED",
          type: "discount",
          level,
          method,
          once,
          breaks,
          value,
          limits,
        };

        const rest = {
          prices: [{ product: { attribute: "ITEM.NUMBER", value: "A" }, price: listPrice }],
          profiles: [FLOOR],
        };
        const unlimited = { code: "OTHER", type: "discount", value: other };
        const store = memoryStore();
        const without = await pricer({ ...rest, modifiers: [unlimited] });
        const price = await pricer({ ...rest, modifiers: [limited, unlimited] }, { store });

        const savings = orders.flatMap((quantities, id) => {
          const ordered = quantities.map((count) => ["A", count]);
          const usual = totalsOf(without(ordered));

          return totalsOf(price(ordered, { commit: true, orderId: String(id) })).flatMap(
            (total, index) => (quantities[index] > 0 ? Big(usual[index]).minus(total) : []),
          );
        });
        const got = savings.reduce((total, each) => total.plus(each), Big(0));

        expect(got.toNumber()).toBeLessThanOrEqual(Number(most));
      },
    ),
  ));
