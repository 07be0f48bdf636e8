import { toDate } from "../../model/days";
import { Decimal, ZERO } from "../../model/decimal";
import type {
  AllocationFigures,
  DetailOf,
  PeggingNode,
  PeriodRow,
  SupplyDemandRow,
} from "../result";
import { toNumber, type Run } from "../run";
import { familyFlows } from "../stock/family";
import { periodsOf, type Period } from "../stock/periods";
import type { Entry, Position } from "../stock/position";
import { increases, lowestFromEach } from "../stock/series";
import { stockFor } from "../supply/cover";
import type { Peg } from "../supply/need";
import type { Offer } from "./offer";

function detailOf({ ask }: Offer, { item, warehouse, stocked }: Position): DetailOf {
  return {
    line: ask.index,
    identifier: ask.line.identifier ?? null,
    level: 1,
    inventory_item_id: item,
    organization_id: warehouse,
    uom: stocked?.uom ?? ask.line.quantity_uom,
  };
}

function allocationFigures(
  periods: Period[],
  demandClass: string | undefined,
): AllocationFigures[] {
  const own = periods.flatMap(({ allocated }) => allocated ?? []);
  const adjusted = own.map(({ balance, taken, given }) => balance.plus(taken).minus(given));

  const series = {
    backward_forward_quantity: increases(lowestFromEach(own.map(({ balance }) => balance))),
    supply_adjustment_quantity: increases(own.map(({ taken }) => taken)),
    demand_adjustment_quantity: increases(own.map(({ given }) => given)),
    adjusted_availability_quantity: increases(adjusted),
    adjusted_cum_quantity: lowestFromEach(adjusted),
    allocated_supply_quantity: own.map(({ supply }) => supply),
    unallocated_supply_quantity: periods.map(({ supply }) => supply),
    unallocated_demand_quantity: periods.map(({ demand }) => demand),
    unallocated_net_quantity: periods.map(({ supply, demand }) => supply.minus(demand)),
  };

  return own.map((_, index) => {
    const figures = Object.entries(series).map(([name, each]) => [
      name,
      toNumber(each[index] ?? ZERO),
    ]);
    return {
      demand_class: demandClass ?? null,
      ...Object.fromEntries(figures),
    } as AllocationFigures;
  });
}

export function periodRows(run: Run, offer: Offer): PeriodRow[] {
  const { demandClass } = offer.need;
  const position = stockFor(run, offer.need);
  const periods = periodsOf(run, position, demandClass);
  const figures = allocationFigures(periods, demandClass);

  return periods.map((period, index) => {
    const { supply, demand } = period.allocated ?? period;
    const next = periods[index + 1]?.day ?? position.fence;

    return {
      ...detailOf(offer, position),
      period_start_date: toDate(period.day),
      period_end_date: Number.isFinite(next) ? toDate(Math.max(period.day, next - 1)) : null,
      total_supply_quantity: toNumber(supply),
      total_demand_quantity: toNumber(demand),
      period_quantity: toNumber(supply.minus(demand)),
      cumulative_quantity: toNumber(period.available),
      ...figures[index],
    };
  });
}

/** The family's supply, and what its other members take of it, as rows of this member. */
function familyEntries(run: Run, position: Position): Entry[] {
  const { item, warehouse } = position;

  return familyFlows(run, position).flatMap(({ day, supply, drawn }) =>
    (
      [
        ["supply", supply, "The product family's supply"],
        ["demand", drawn, "Other members of the family"],
      ] as const
    )
      .filter(([, quantity]) => !quantity.eq(0))
      .map(([side, quantity, reference]) => ({
        side,
        day,
        movement: { item, warehouse, date: toDate(day), quantity: toNumber(quantity), reference },
      })),
  );
}

export function supplyDemandRows(run: Run, offer: Offer): SupplyDemandRow[] {
  const position = stockFor(run, offer.need);
  const entries = [...position.entries, ...familyEntries(run, position)];
  run.spend(entries.length * 10);

  return entries
    .sort((a, b) => a.day - b.day || b.side.localeCompare(a.side))
    .map(({ side, day, movement, leftOut }) => ({
      ...detailOf(offer, position),
      supply_demand_type: side === "demand" ? 1 : 2,
      supply_demand_date: toDate(day),
      supply_demand_quantity: toNumber(
        Decimal(movement.quantity).times(side === "demand" ? -1 : 1),
      ),
      due_date: movement.date ?? null,
      disposition_name: movement.reference ?? null,
      identifier3: movement.identifier ?? null,
      demand_class: movement.demandClass ?? null,
      ...(leftOut && { left_out: leftOut }),
    }));
}

export function peggingTree(
  { kind, text, day, quantity, isMet, children }: Peg,
  nextId: () => number,
): PeggingNode {
  return {
    pegging_id: nextId(),
    kind,
    text: text(),
    date: toDate(day),
    quantity: toNumber(quantity),
    met: isMet,
    children: children.map((child) => peggingTree(child, nextId)),
  };
}
