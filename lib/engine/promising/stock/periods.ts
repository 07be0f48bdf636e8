import type { Day } from "../../model/days";
import { least, ZERO, type Decimal } from "../../model/decimal";
import type { Run } from "../run";
import { allocate, sharesFor, type ClassPeriod } from "./allocation";
import { demandOf, flowsWithFamily } from "./family";
import type { Position } from "./position";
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

function workOutPeriods(run: Run, position: Position, demandClass: string | undefined): Period[] {
  const byDay = flowsWithFamily(run, position);
  const days = [...new Set([run.today, ...byDay.keys()])].sort((a, b) => a - b);
  const flows = days.map((day) => ({
    day,
    ...(byDay.get(day) ?? { supply: ZERO, demand: new Map() }),
  }));

  const shares = sharesFor(run, position);
  const allocated = shares && allocate(shares, flows, demandClass);
  run.spend(days.length * (1 + (shares?.length ?? 0)));

  // No class can have more than there is, though an override may have overdrawn another's share.
  const balances = runningTotals(flows.map((flow) => flow.supply.minus(demandOf(flow))));
  const available = lowestFromEach(
    balances.map((balance, index) => least(balance, allocated?.[index]?.reach ?? balance)),
  );
  const unallocated = allocated ? lowestFromEach(balances) : available;

  return flows.map((flow, index) => ({
    day: flow.day,
    supply: flow.supply,
    demand: demandOf(flow),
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
