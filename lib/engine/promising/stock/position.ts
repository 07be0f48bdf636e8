import { toDay, type Day } from "../../model/days";
import { Decimal, signed, ZERO } from "../../model/decimal";
import type { Movement, Stocked } from "../../model/promising/inventory";
import type { AtpRule } from "../../model/promising/shipping";
import { countWording } from "../../model/wording";
import type { Run } from "../run";

export type Side = "supply" | "demand";

export interface Entry {
  side: Side;
  movement: Movement;
  /** The day it counts on. */
  day: Day;
  /** Why it does not count, if it does not. */
  leftOut?: string;
}

/** One day's supply, and its demand by demand class. */
export interface Flow {
  supply: Decimal;
  demand: Map<string | undefined, Decimal>;
}

export const NO_FLOW: Flow = { supply: ZERO, demand: new Map() };

export function addTo<Key>(totals: Map<Key, Decimal>, key: Key, amount: Decimal): void {
  const total = amount.plus(totals.get(key) ?? ZERO);
  if (total.eq(ZERO)) totals.delete(key);
  else totals.set(key, total);
}

/** The supply and demand of one item in one warehouse, as its ATP rule counts them. */
export class Position {
  readonly entries = new Set<Entry>();
  readonly flows = new Map<Day, Flow>();
  /** The part of each day's demand that earlier calls planned to make, transfer or buy. */
  readonly planned = new Map<Day, Flow["demand"]>();
  /** What the lines of this call had booked here, by day. What they take again comes off `stock`. */
  readonly released = { stock: new Map<Day, Decimal>(), planned: new Map<Day, Decimal>() };
  readonly stocked?: Stocked;
  /** Whether the warehouse has, or can get, this item at all. */
  readonly isCarried: boolean;
  /** From this day on, any quantity is available. */
  readonly fence: Day;
  private readonly rule?: AtpRule;

  constructor(
    private readonly run: Pick<Run, "setup" | "today" | "inventory">,
    readonly item: string,
    readonly warehouse: string,
  ) {
    const { setup, today, inventory } = run;
    const supply = inventory.supply(item, warehouse);
    const family = setup.familyOf.get(item);

    this.stocked = inventory.stocked(item, warehouse);
    this.isCarried =
      this.stocked !== undefined ||
      supply.length > 0 ||
      (family !== undefined && inventory.supply(family.item, warehouse).length > 0);
    this.rule =
      setup.rules.get(this.stocked?.rule ?? "") ??
      setup.rules.get(setup.warehouses.get(warehouse)?.rule ?? "");
    this.fence = today + ((this.isCarried ? this.rule?.infiniteFenceDays : undefined) ?? Infinity);

    for (const movement of supply) this.add(this.entryFor("supply", movement));
    for (const movement of inventory.demand(item, warehouse))
      this.add(this.entryFor("demand", movement));
  }

  get isChecked(): boolean {
    return this.stocked?.atp !== false;
  }

  entryFor(side: Side, movement: Movement): Entry {
    const due = movement.date ? toDay(movement.date) : this.run.today;
    return {
      side,
      movement,
      day: Math.max(due, this.run.today),
      leftOut: this.whyLeftOut(side, due),
    };
  }

  add(entry: Entry): void {
    this.entries.add(entry);
    this.count(entry, 1);
  }

  remove(entry: Entry): void {
    this.entries.delete(entry);
    this.count(entry, -1);
  }

  /** The flows, without the planned part of the demand that is due after a day. */
  flowsWaiving(after: Day): Map<Day, Flow> {
    const flows = new Map(this.flows);

    for (const [day, planned] of this.planned) {
      const flow = flows.get(day);
      if (!flow || day <= after) continue;

      const demand = new Map(flow.demand);
      for (const [demandClass, amount] of planned) addTo(demand, demandClass, amount.neg());
      flows.set(day, { supply: flow.supply, demand });
    }

    return flows;
  }

  private count({ side, movement, day, leftOut }: Entry, sign: number): void {
    if (leftOut) return;

    const amount = signed(Decimal(movement.quantity), sign);
    const flow = this.flows.get(day) ?? { supply: ZERO, demand: new Map() };

    if (side === "supply") flow.supply = flow.supply.plus(amount);
    else addTo(flow.demand, movement.demandClass ?? undefined, amount);

    if (flow.supply.eq(ZERO) && flow.demand.size === 0) this.flows.delete(day);
    else this.flows.set(day, flow);

    if (side === "supply" || !movement.planned) return;

    const planned: Flow["demand"] = this.planned.get(day) ?? new Map();
    addTo(planned, movement.demandClass ?? undefined, signed(Decimal(movement.planned), sign));
    this.planned.set(day, planned);
  }

  private whyLeftOut(side: Side, due: Day): string | undefined {
    const { setup, today } = this.run;
    const allowed = side === "supply" ? this.rule?.pastDueSupplyDays : this.rule?.pastDueDemandDays;

    if (allowed !== undefined && today - due > allowed)
      return `It is ${countWording(today - due, "day")} overdue, and the rule ${this.rule?.name} allows ${allowed}.`;
    if (Math.max(due, today) >= this.fence) return "It is on or after the infinite fence.";
    if (side === "demand") return undefined;

    if (due > today + (setup.familyOf.get(this.item)?.fenceDays ?? Infinity))
      return "It is after the aggregate time fence, where the family's supply counts.";
    if (due <= today + (setup.families.get(this.item)?.fenceDays ?? -Infinity))
      return "It is inside the aggregate time fence, where each member's own supply counts.";
    return undefined;
  }
}
