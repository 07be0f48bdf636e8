import type { Day } from "../../model/days";
import { ZERO, type Decimal } from "../../model/decimal";
import type { Run } from "../run";
import { flowsWithFamily, relativesOf } from "./family";
import { addTo, type Flow, type Position } from "./position";

// A booking that waits for a purchase claims all free supply, as any of it may be that purchase. But
// stock that another booked line frees only while it is checked again must stay with that line.

/** What a released line can have again, as far as the flows allow. */
export interface Hold {
  quantities: Map<Day, Decimal>;
  flows: Map<Day, Flow>;
}

export function holdsOn(run: Run, position: Position): Hold[] {
  const { stock, planned } = position.released;

  const whole = new Map(stock);
  for (const [day, amount] of planned) addTo(whole, day, amount);

  if (![...whole.values()].some((amount) => amount.gt(ZERO))) return [];
  if ([position, ...relativesOf(run, position)].every((each) => each.planned.size === 0)) return [];

  // Its stock goes before every plan. Supply that was fed for plans goes to the one due first.
  return [
    { quantities: stock, flows: flowsWithFamily(run, position, -Infinity) },
    { quantities: whole, flows: flowsWithFamily(run, position, Math.max(...whole.keys())) },
  ];
}
