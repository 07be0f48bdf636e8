import { toDate } from "../../model/days";
import { Decimal, greatest, ZERO } from "../../model/decimal";
import { SOURCE_TYPES } from "../result";
import type { Run } from "../run";
import type { Period } from "../stock/periods";
import type { Capacity } from "../supply/capacity";
import type { Picture, PictureRow } from "./picture";

/** Today and each open day that is of use. A day that is overloaded takes nothing from the others. */
export function capacityPicture(run: Run, { kind, code, perDay, openDays, by }: Capacity): Picture {
  const taken = run.ledger.loadsOn(kind, code);
  const periods: Period[] = [];
  let available = ZERO;

  for (let day = run.today; day <= by; day = openDays.onOrAfter(day + 1)) {
    const supply = openDays.has(day) ? Decimal(perDay) : ZERO;
    const demand = taken.get(day) ?? ZERO;

    available = available.plus(greatest(ZERO, supply.minus(demand)));
    periods.push({ day, supply, demand, available, unallocated: available });
  }

  const rows = periods.flatMap(({ day, supply, demand }): PictureRow[] => [
    {
      side: "supply",
      sourceType: SOURCE_TYPES.capacity,
      reference: "Capacity",
      day,
      date: toDate(day),
      quantity: supply,
      allocated: supply,
    },
    {
      side: "demand",
      sourceType: SOURCE_TYPES.load,
      reference: "Other order lines",
      day,
      date: toDate(day),
      quantity: demand,
      allocated: demand,
    },
  ]);

  return { periods, end: by + 1, rows: rows.filter(({ quantity }) => !quantity.eq(ZERO)) };
}
