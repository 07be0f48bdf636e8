import { greatest, least, ZERO, type Decimal } from "../../model/decimal";

// A series has one figure for each period.

export function runningTotals(amounts: Decimal[]): Decimal[] {
  let total = ZERO;
  return amounts.map((amount) => (total = total.plus(amount)));
}

/** The opposite of `runningTotals`. */
export function increases(totals: Decimal[]): Decimal[] {
  return totals.map((total, index) => total.minus(totals[index - 1] ?? ZERO));
}

/** Cumulative ATP: the lowest balance from each period on, and never below 0. */
export function lowestFromEach(balances: Decimal[]): Decimal[] {
  let lowest: Decimal | undefined;

  return balances
    .toReversed()
    .map((balance) => greatest(ZERO, (lowest = least(lowest ?? balance, balance))))
    .reverse();
}

/** Each period's net once its surplus has gone to later shortages. What none covers stays first. */
export function consumeBackwards(nets: Decimal[]): Decimal[] {
  let short = ZERO;

  return nets
    .toReversed()
    .map((net, fromEnd) => {
      const left = net.plus(short);

      short = least(ZERO, left);
      return fromEnd === nets.length - 1 ? left : greatest(ZERO, left);
    })
    .reverse();
}
