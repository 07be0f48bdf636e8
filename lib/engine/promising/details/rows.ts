import { groupBy } from "../../model/collections";
import { toDate } from "../../model/days";
import { sum, ZERO, type Decimal } from "../../model/decimal";
import type { AtpLine } from "../request";
import {
  SOURCE_TYPES,
  type AllocationFigures,
  type DetailOf,
  type PeriodRow,
  type SupplyDemandRow,
} from "../result";
import { toNumber } from "../run";
import { consumeBackwards, increases, lowestFromEach, runningTotals } from "../stock/series";
import type { Picture } from "./picture";

function allocationFigures({ periods, share }: Picture): AllocationFigures[] {
  const own = periods.map((period) => ({
    taken: ZERO,
    given: ZERO,
    ...(period.allocated ?? period),
  }));
  const nets = own.map(({ supply, demand }) => supply.minus(demand));
  const balances = runningTotals(nets);
  const adjusted = own.map(({ taken, given }, index) =>
    taken.minus(given).plus(balances[index] ?? 0),
  );

  const backward = consumeBackwards(nets);
  const leftOver = increases(lowestFromEach(balances));
  const taken = increases(own.map((each) => each.taken));
  const given = increases(own.map((each) => each.given));
  const adjustedNets = increases(adjusted);
  const adjustedTotals = lowestFromEach(adjusted);

  return periods.map(({ supply, demand }, index) => {
    const of = (series: Decimal[]): number => toNumber(series[index] ?? ZERO);

    return {
      identifier4: share?.percent ?? null,
      demand_class: share?.demandClass ?? null,
      allocated_supply_quantity: toNumber(own[index]?.supply ?? ZERO),
      backward_quantity: of(backward),
      backward_forward_quantity: of(leftOver),
      supply_adjustment_quantity: of(taken),
      demand_adjustment_quantity: of(given),
      adjusted_availability_quantity: of(adjustedNets),
      adjusted_cum_quantity: of(adjustedTotals),
      unallocated_supply_quantity: toNumber(supply),
      unallocated_demand_quantity: toNumber(demand),
      unallocated_net_quantity: toNumber(supply.minus(demand)),
    };
  });
}

export function periodRows(line: AtpLine, detail: DetailOf, picture: Picture): PeriodRow[] {
  const { periods, end, rows, family } = picture;
  const figures = allocationFigures(picture);
  const drawn = groupBy(
    rows.filter(({ sourceType }) => sourceType === SOURCE_TYPES.familyDemand),
    ({ day }) => day,
  );

  return periods.map((period, index) => {
    const { supply, demand } = period.allocated ?? period;
    const next = periods[index + 1]?.day ?? end;
    const bucketed = (figure: "allocated" | "quantity"): number | null =>
      family ? toNumber(sum((drawn.get(period.day) ?? []).map((row) => row[figure]))) : null;

    return {
      ...detail,
      ...(family && period.day > family.fence && { inventory_item_id: family.item }),
      period_start_date: toDate(period.day),
      period_end_date: Number.isFinite(next) ? toDate(Math.max(period.day, next - 1)) : null,
      total_supply_quantity: toNumber(supply),
      total_demand_quantity: toNumber(demand),
      period_quantity: toNumber(supply.minus(demand)),
      cumulative_quantity: toNumber(period.available),
      ...(figures[index] as AllocationFigures),
      total_bucketed_demand_quantity: bucketed("allocated"),
      unalloc_bucketed_demand_qty: bucketed("quantity"),
      scenario_id: line.scenario_id ?? null,
      class: line.customer_class ?? null,
      customer_id: line.customer_id ?? null,
      customer_site_id: line.customer_site_id ?? null,
    };
  });
}

export function supplyDemandRows(detail: DetailOf, { rows, family }: Picture): SupplyDemandRow[] {
  return rows
    .toSorted((a, b) => a.day - b.day || b.side.localeCompare(a.side))
    .map((row) => {
      const { sourceType, day, leftOut } = row;
      const isDemand = row.side === "demand";
      const type = isDemand ? 1 : 2;
      const signed = (quantity: Decimal): number => toNumber(isDemand ? quantity.neg() : quantity);

      const isFamilys =
        sourceType === SOURCE_TYPES.familySupply || sourceType === SOURCE_TYPES.familyDemand;
      const isMembers = family !== undefined && !isFamilys;

      return {
        ...detail,
        ...(family && day > family.fence && { inventory_item_id: family.item }),
        supply_demand_type: type,
        supply_demand_source_type: sourceType,
        supply_demand_date: toDate(day),
        supply_demand_quantity: signed(row.quantity),
        allocated_quantity: signed(row.allocated),
        due_date: row.date ?? null,
        disposition_name: row.reference ?? null,
        identifier3: row.identifier ?? null,
        demand_class: row.demandClass ?? null,
        original_item_id: family && isFamilys ? family.item : detail.inventory_item_id,
        original_supply_demand_type: isMembers ? type : null,
        original_demand_date: isMembers && isDemand ? (row.date ?? toDate(day)) : null,
        original_demand_quantity: isMembers && isDemand ? toNumber(row.quantity) : null,
        pf_display_flag: 1,
        ...(leftOut && { left_out: leftOut }),
      };
    });
}
