import type { Day } from "../../model/days";
import { greatest, least, ZERO, type Decimal } from "../../model/decimal";
import type { Run } from "../run";
import { allocate, sharesFor, type ClassPeriod } from "./allocation";
import { demandOf, flowsWithFamily } from "./family";
import { holdsOn } from "./holds";
import { NO_FLOW, type Flow, type Position } from "./position";
import { lowestFromEach, runningTotals } from "./series";

/** Today, or a later day with supply or demand. */
export interface Period {
  day: Day;
  supply: Decimal;
  demand: Decimal;
  /** Cumulative ATP, for the demand class that asks. */
  available: Decimal;
  /** Cumulative ATP for all classes together. */
  unallocated: Decimal;
  allocated?: ClassPeriod;
}

/** One figure for each period. */
interface Outlook {
  flows: Flow[];
  allocated?: ClassPeriod[];
  balances: Decimal[];
  /** The balances, as far as the demand class that asks may use them. */
  usable: Decimal[];
}

function workOutPeriods(run: Run, position: Position, demandClass: string | undefined): Period[] {
  const byDay = flowsWithFamily(run, position);
  const holds = holdsOn(run, position);
  const shares = sharesFor(run, position);

  const holdDays = holds.flatMap(({ flows, quantities }) => [
    ...flows.keys(),
    ...quantities.keys(),
  ]);
  const days = [...new Set([run.today, ...byDay.keys(), ...holdDays])].sort((a, b) => a - b);

  function outlookOf(given: Map<Day, Flow>): Outlook {
    const flows = days.map((day) => given.get(day) ?? NO_FLOW);
    const allocated = shares && allocate(shares, flows, demandClass);
    run.spend(days.length * (1 + (shares?.length ?? 0)));

    // No class can have more than there is, though an override may have overdrawn another's share.
    const balances = runningTotals(flows.map((flow) => flow.supply.minus(demandOf(flow))));
    const usable = balances.map((each, index) => least(each, allocated?.[index]?.reach ?? each));

    return { flows, allocated, balances, usable };
  }

  const { flows, allocated, balances, usable } = outlookOf(byDay);

  const kept = holds.map((hold) => {
    const held = runningTotals(days.map((day) => hold.quantities.get(day) ?? ZERO));
    return outlookOf(hold.flows).usable.map((each, index) => least(each, held[index] ?? ZERO));
  });
  const available = lowestFromEach(
    usable.map((own, index) =>
      kept.reduce((most, each) => greatest(most, each[index] ?? ZERO), own),
    ),
  );
  const unallocated = allocated ? lowestFromEach(balances) : available;

  return days.map((day, index) => ({
    day,
    supply: flows[index]?.supply ?? ZERO,
    demand: demandOf(flows[index]),
    available: available[index] ?? ZERO,
    unallocated: unallocated[index] ?? ZERO,
    allocated: allocated?.[index],
  }));
}

// Finding a date tries many days against the same stock, so a position's last periods are kept.
const lastPeriods = new WeakMap<
  Position,
  { state: object; demandClass: string | undefined; periods: Period[] }
>();

export function periodsOf(run: Run, position: Position, demandClass: string | undefined): Period[] {
  const { state } = run.ledger;
  const last = lastPeriods.get(position);

  if (last?.state === state && last.demandClass === demandClass) {
    run.spend(last.periods.length);
    return last.periods;
  }

  const periods = workOutPeriods(run, position, demandClass);
  lastPeriods.set(position, { state, demandClass, periods });
  return periods;
}

/** Cumulative ATP on a day inside the infinite fence. */
export function availableOn(
  run: Run,
  position: Position,
  demandClass: string | undefined,
  day: Day,
): Decimal {
  return (
    periodsOf(run, position, demandClass).findLast((period) => period.day <= day)?.available ?? ZERO
  );
}
