import Big from "big.js";

/** A constructor of our own, so that the settings of another user of big.js cannot reach it. */
export const Decimal = Big();
export type Decimal = Big;

// A quotient such as a twelfth is cut off somewhere. It is cut far past the places that count,
// so that a twelfth of 12.06 is 1.005 again, and rounds as that does.
const PLACES = 20;
Decimal.DP = 2 * PLACES;

// Compare with these, as big.js parses a plain number anew each time.
export const ZERO = Decimal(0);
export const ONE = Decimal(1);

export function sum(amounts: Decimal[]): Decimal {
  return amounts.length === 0 ? ZERO : amounts.reduce((total, amount) => total.plus(amount));
}

/** With a sign of -1 its opposite. */
export function signed(amount: Decimal, sign: number): Decimal {
  return sign < 0 ? amount.neg() : amount;
}

export function least(a: Decimal, b: Decimal): Decimal {
  return a.lt(b) ? a : b;
}

export function greatest(a: Decimal, b: Decimal): Decimal {
  return a.gt(b) ? a : b;
}

/** Whether two amounts are one number, as 699.10 and 699.1000 are, or both absent. */
export function isSameAmount(a: string | null | undefined, b: string | null | undefined): boolean {
  return a && b ? Decimal(a).eq(b) : !a && !b;
}

/** Half away from zero. */
export function round(amount: Decimal, decimals: number): Decimal {
  // Its digits, less those before the point. Most amounts need no rounding, which copies them twice.
  if (amount.c.length - amount.e - 1 <= Math.min(decimals, PLACES)) return amount;

  return amount.round(PLACES, Decimal.roundHalfUp).round(decimals, Decimal.roundHalfUp);
}

/** Plain digits: never an exponent, and never minus zero. */
export function toText(amount: Decimal, decimals?: number): string {
  const rounded = round(amount, decimals ?? PLACES);
  return (rounded.eq(ZERO) ? ZERO : rounded).toFixed(decimals);
}
