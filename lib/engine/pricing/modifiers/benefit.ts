import { Decimal, sum, ZERO } from "../../model/decimal";
import type { Modifier } from "../../model/pricing/modifiers";
import { accumulate, slicesOf, totalOf, type Slice } from "../breaks";
import { evaluateFormula } from "../formulas/evaluate";
import type { Workings } from "../line-total";
import type { Run } from "../order";
import type { Candidate } from "./contest";

/** Whether the benefit is a sum for the line, which need not divide by the quantity. */
export function isSum({ method, breaks }: Modifier): boolean {
  return method === "lumpSum" || breaks?.type === "range";
}

function changeBy(
  modifier: Modifier,
  slices: Slice[],
  volume: Decimal,
  quantity: Decimal,
  base: Decimal,
): Decimal {
  // The slices are of the group's volume, of which this line has its share.
  const share = (amount: Decimal): Decimal => amount.times(quantity).div(volume);
  const signed = (amount: Decimal): Decimal =>
    modifier.type === "discount" ? amount.neg() : amount;

  switch (modifier.method) {
    case "percent":
      return signed(base.times(totalOf(slices)).div(volume).times("0.01"));
    case "amount":
      return signed(share(totalOf(slices)));
    case "lumpSum":
      return signed(sum(slices.map(({ value }) => value)));
    case "newPrice":
      return share(totalOf(slices)).minus(
        base.times(sum(slices.map((slice) => slice.quantity))).div(volume),
      );
  }
}

/** A modifier's benefit on a line, or nothing if its volume reaches no tier. */
export function benefitOf(
  run: Run,
  { line, price }: Workings,
  { modifier, rank, quantity, volume }: Omit<Candidate, "benefit">,
): Candidate["benefit"] | undefined {
  const { breaks, formula, value = "0" } = modifier;

  if (modifier.type === "terms") return () => ZERO;

  if (breaks) {
    const range = (): string => `modifier ${rank}`;
    const slices = slicesOf(run, line, breaks, volume, range);

    // Units count toward the next tier even where another modifier wins. A group's are summed already.
    if (modifier.level === "line") accumulate(run, line, breaks, volume, range);

    return slices.length > 0
      ? (base) => changeBy(modifier, slices, volume, quantity, base)
      : undefined;
  }

  // A formula runs only if its value is needed, as one that fails ends the line.
  let amount: Decimal | undefined;

  return (base) => {
    amount ??=
      formula === undefined
        ? Decimal(value)
        : evaluateFormula(run, line, formula, price.amount.div(quantity));
    return changeBy(modifier, [{ quantity, value: amount }], quantity, quantity, base);
  };
}
