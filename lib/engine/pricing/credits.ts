import { greatest, sum, ZERO, type Decimal } from "../model/decimal";
import { shareOf, type Line } from "./order";

/** The volume or the amount of several lines, some of which may be credits. */
export interface Tally {
  /** Purchases less credits, and never below 0. */
  net: Decimal;
  /** The credits alone, as the purchases that they undo. */
  returned: Decimal;
  /** Whether a line is judged on `returned`. Any other is judged on `net`. */
  standsApart: (line: Line) => boolean;
}

/**
 * A credit that is smaller than the purchases is netted with them: 30 bought and 2 returned reach
 * the tier of 28. A credit that is larger, or that has an Original Quantity, gets the tier of the
 * sale it undoes.
 */
export function tally(sizes: [line: Line, size: Decimal][]): Tally {
  const balance = sum(sizes.map(([line, size]) => shareOf(line, size)));

  return {
    net: greatest(ZERO, balance),
    returned: sum(sizes.flatMap(([line, size]) => (line.signedQuantity.lt(ZERO) ? size : []))),
    standsApart: (line) => line.isCredit && (line.hasOriginal || balance.lt(ZERO)),
  };
}
