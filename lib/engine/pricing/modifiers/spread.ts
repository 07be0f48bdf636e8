import { greatest, ONE, round, sum, ZERO, type Decimal } from "../../model/decimal";
import { changesPrice, type Modifier } from "../../model/pricing/modifiers";
import type { Workings } from "../line-total";
import { shareOf } from "../order";

/** Lines that are all free share alike, as freight must still fall on something. */
function asWeights(values: Decimal[]): Decimal[] {
  const weights = values.map((value) => greatest(ZERO, value));
  return weights.some((weight) => weight.gt(ZERO)) ? weights : weights.map(() => ONE);
}

/** Shares a sum out by value. The running total is what is rounded, so no cent is lost. */
export function spread(whole: Decimal, values: Decimal[], decimals: number): Decimal[] {
  const weights = asWeights(values);
  const total = sum(weights);
  let [weighed, given] = [ZERO, ZERO];

  return weights.map((weight) => {
    const before = given;

    weighed = weighed.plus(weight);
    given = round(whole.times(weighed).div(total), decimals);
    return given.minus(before);
  });
}

/**
 * Each line's share of a lump sum that is given once, at list price, or the reason why it gets
 * none. The sum goes to the purchases or to the credits, whichever are worth more.
 */
export function partsOfSum(
  modifier: Modifier,
  members: Workings[],
): (member: Workings) => Decimal | string {
  const balance = sum(members.map(({ line, price }) => shareOf(line, price.amount)));
  const hasCredits = members.some(({ line }) => line.signedQuantity.lt(ZERO));

  function whyNot({ line }: Workings): string | undefined {
    if (line.signedQuantity.eq(ZERO)) return "The line has no quantity.";
    if (line.manualPrice && changesPrice(modifier))
      return "The line has a price by hand, so the sum is spread over the other lines.";

    if (line.isCredit)
      return balance.lt(ZERO)
        ? undefined
        : "It is given once, and the purchases outweigh the credits.";
    return hasCredits && balance.lte(ZERO) ? "The credits cancel what is bought." : undefined;
  }

  const bearers = members.filter((member) => !whyNot(member));
  const weights = asWeights(bearers.map(({ price }) => price.amount));
  const total = sum(weights);
  const parts = new Map(bearers.map((member, index) => [member, weights[index]?.div(total)]));

  return (member) => parts.get(member) ?? whyNot(member) ?? "";
}
