import { Decimal, least, ZERO } from "../../model/decimal";
import { cutOff, type Run } from "../run";
import { availableOn } from "../stock/periods";
import { cover, isKit, isPastFence, stockFor } from "./cover";
import type { Need } from "./need";

const wholeOf = (quantity: Decimal): Decimal => cutOff(quantity).round(0, Decimal.roundDown);

/** As if no two included items shared their supply. Absent where there is no limit. */
function atMost(run: Run, need: Need): Decimal | undefined {
  const stock = stockFor(run, need);
  if (!stock.isChecked || isPastFence(run, need)) return undefined;

  const own = availableOn(run, stock, need.demandClass, need.day);
  if (!isKit(run, need.item)) return own;

  const limits = (run.setup.bills.get(need.item)?.components ?? []).flatMap(
    ({ item, quantity }) => atMost(run, { ...need, item })?.div(quantity) ?? [],
  );
  return limits.length > 0 ? own.plus(limits.reduce(least)) : undefined;
}

/** How many whole kits stock and scheduled supply give on a day. Absent where there is no limit. */
export function pickable(run: Run, kit: Need): Decimal | undefined {
  const need = { ...kit, override: false, isStockOnly: true };
  const fits = (quantity: Decimal): boolean =>
    run.ledger.trial(() => cover(run, { ...need, quantity }).isMet);

  const limit = atMost(run, need);
  if (!limit) return undefined;

  let [enough, tooMany] = [ZERO, wholeOf(limit)];
  if (tooMany.eq(ZERO) || fits(tooMany)) return tooMany;

  while (tooMany.minus(enough).gt(1)) {
    const middle = wholeOf(enough.plus(tooMany).div(2));
    if (fits(middle)) enough = middle;
    else tooMany = middle;
  }
  return enough;
}
