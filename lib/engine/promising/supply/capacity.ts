import { toDate, type Day } from "../../model/days";
import { Decimal, least, toText, ZERO } from "../../model/decimal";
import type { Load } from "../../model/promising/inventory";
import type { OpenDays } from "../../model/open-days";
import type { Run } from "../run";

export interface Capacity extends Pick<Load, "kind" | "code"> {
  perDay: number;
  openDays: OpenDays;
  /** The last day that is of use. */
  by: Day;
}

/**
 * Fills the free capacity of each open day, from `by` backwards to today.
 * Gives the first day that it used, and what it could not place.
 */
export function loadBackwards(
  run: Run,
  capacity: Capacity,
  quantity: Decimal,
): { start: Day; missing: Decimal } {
  const { kind, code, perDay, openDays, by } = capacity;
  const taken = run.ledger.loadsOn(kind, code);
  const whole = Decimal(perDay);
  let [start, missing] = [by, quantity];

  for (
    let day = openDays.onOrBefore(by);
    day >= run.today && missing.gt(ZERO);
    day = openDays.onOrBefore(day - 1)
  ) {
    run.spend(1);

    const amount = least(missing, whole.minus(taken.get(day) ?? ZERO));
    if (amount.lte(ZERO)) continue;

    run.ledger.takeCapacity({ kind, code, date: toDate(day), quantity: toText(amount) });
    [start, missing] = [day, missing.minus(amount)];
  }

  return { start, missing };
}
