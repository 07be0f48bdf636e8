import { unchanged } from "../../model/conversion";
import type { Day } from "../../model/days";
import { least, sum, ZERO, type Decimal } from "../../model/decimal";
import type { Run } from "../run";
import { sharesFor, shortfalls } from "./allocation";
import { addTo, NO_FLOW, type Flow, type Position } from "./position";

export function demandOf(flow: Flow | undefined): Decimal {
  return sum([...(flow?.demand.values() ?? [])]);
}

/** The stock of a member's family, and after it that of the other members. */
export function relativesOf({ setup, ledger }: Run, { item, warehouse }: Position): Position[] {
  const family = setup.familyOf.get(item);
  const items = family ? [family.item, ...family.members.filter((each) => each !== item)] : [];

  return items.map((each) => ledger.position(each, warehouse));
}

/** What others want of the family's supply by each day, by demand class and in the family's unit. */
function wantedOf(run: Run, own: Position, days: Day[], waivedAfter: Day): Flow["demand"][] {
  const relatives = relativesOf(run, own);
  const [pool] = relatives;
  const shares = sharesFor(run, own) ?? [];
  const wanted = days.map((): Flow["demand"] => new Map());

  for (const relative of relatives) {
    const byDay = relative.flowsWaiving(waivedAfter);
    if (byDay.size === 0) continue;

    // A member draws only what its own supply leaves short. The family's own demand draws in full.
    const flows = days
      .map((day) => byDay.get(day) ?? NO_FLOW)
      .map((flow) => (relative === pool ? { ...flow, supply: ZERO } : flow));
    const convert =
      run.conversion(relative.item, relative.stocked?.uom, pool?.stocked?.uom) ?? unchanged;

    shortfalls(shares, flows).forEach((short, index) => {
      for (const [demandClass, amount] of short)
        addTo(wanted[index] ?? new Map(), demandClass, convert(amount));
    });
  }

  return wanted;
}

/** What the family gives a member on each day, and what others take of it. */
export function familyFlows(run: Run, own: Position, waivedAfter = Infinity): Map<Day, Flow> {
  const result = new Map<Day, Flow>();
  const relatives = relativesOf(run, own);
  const [pool] = relatives;
  if (!pool) return result;

  const allDays = new Set(relatives.flatMap(({ flows }) => [...flows.keys()]));
  const days = [...allDays].filter((day) => day < own.fence).sort((a, b) => a - b);
  const wanted = wantedOf(run, own, days, waivedAfter);
  const convert = run.conversion(own.item, pool.stocked?.uom, own.stocked?.uom) ?? unchanged;

  let supplied = ZERO;
  let drawnBefore: Flow["demand"] = new Map();

  for (const [index, day] of days.entries()) {
    const supply = convert(pool.flows.get(day)?.supply ?? ZERO);
    const drawn: Flow["demand"] = new Map();
    supplied = supplied.plus(supply);

    // They cannot draw more than the family has, so they never reach this member's own stock.
    for (const [demandClass, amount] of wanted[index] ?? [])
      drawn.set(demandClass, least(convert(amount), supplied.minus(sum([...drawn.values()]))));

    const demand: Flow["demand"] = new Map();
    for (const [demandClass, amount] of drawn) addTo(demand, demandClass, amount);
    for (const [demandClass, amount] of drawnBefore) addTo(demand, demandClass, amount.neg());

    if (!supply.eq(ZERO) || demand.size > 0) result.set(day, { supply, demand });
    drawnBefore = drawn;
  }

  return result;
}

export function flowsWithFamily(
  run: Run,
  position: Position,
  waivedAfter = Infinity,
): Map<Day, Flow> {
  const flows = position.flowsWaiving(waivedAfter);

  for (const [day, family] of familyFlows(run, position, waivedAfter)) {
    const own = flows.get(day) ?? NO_FLOW;
    const demand = new Map(own.demand);

    for (const [demandClass, amount] of family.demand) addTo(demand, demandClass, amount);
    flows.set(day, { supply: family.supply.plus(own.supply), demand });
  }

  return flows;
}
