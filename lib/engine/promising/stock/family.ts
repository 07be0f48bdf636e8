import type { Day } from "../../model/days";
import { greatest, least, sum, ZERO, type Decimal } from "../../model/decimal";
import type { Run } from "../run";
import { addTo, type Flow, type Position } from "./position";
import { increases, runningTotals } from "./series";

export function demandOf(flow: Flow | undefined): Decimal {
  return sum([...(flow?.demand.values() ?? [])]);
}

/** What the family gives a member on a day, and what the other members take of it. */
export interface FamilyFlow {
  day: Day;
  supply: Decimal;
  drawn: Decimal;
}

/** A member draws on the family only for what its own supply leaves short. */
export function familyFlows({ setup, ledger }: Run, own: Position): FamilyFlow[] {
  const family = setup.familyOf.get(own.item);
  if (!family) return [];

  const pool = ledger.position(family.item, own.warehouse);
  const others = family.members
    .filter((member) => member !== own.item)
    .map((member) => ledger.position(member, own.warehouse));

  const allDays = new Set([pool, ...others].flatMap(({ flows }) => [...flows.keys()]));
  const days = [...allDays].filter((day) => day < own.fence).sort((a, b) => a - b);

  const supplies = days.map((day) => pool.flows.get(day)?.supply ?? ZERO);
  const shortfalls = others.map(({ flows }) =>
    runningTotals(days.map((day) => demandOf(flows.get(day)).minus(flows.get(day)?.supply ?? 0))),
  );

  // They cannot draw more than the family has, so they never reach this member's own stock.
  const drawn = increases(
    runningTotals(supplies).map((supplied, index) =>
      least(supplied, sum(shortfalls.map((each) => greatest(ZERO, each[index] ?? ZERO)))),
    ),
  );

  return days
    .map((day, index) => ({ day, supply: supplies[index] ?? ZERO, drawn: drawn[index] ?? ZERO }))
    .filter((each) => !each.supply.eq(0) || !each.drawn.eq(0));
}

export function flowsWithFamily(run: Run, position: Position): Map<Day, Flow> {
  const flows = new Map(position.flows);

  for (const { day, supply, drawn } of familyFlows(run, position)) {
    const own = flows.get(day);
    const demand = new Map(own?.demand);

    addTo(demand, undefined, drawn);
    flows.set(day, { supply: supply.plus(own?.supply ?? 0), demand });
  }

  return flows;
}
