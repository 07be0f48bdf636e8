import type { Catalog } from "../model/catalog";
import { unchanged, unitConversion, type Convert } from "../model/conversion";
import { findRecord } from "../model/data";
import { toDate, toDay, type Day } from "../model/days";
import { Decimal, round } from "../model/decimal";
import type { Call } from "../model/frame";
import { ProblemError } from "../model/problems";
import type { Inventory } from "../model/promising/inventory";
import type { Share } from "../model/promising/supply-chain";
import { describeDay } from "../model/wording";
import type { Runtime } from "../runtime";
import type { CompiledPromising } from "./compile";
import { inventoryOf } from "./stock/inventory";
import { Ledger } from "./stock/ledger";
import type { Position } from "./stock/position";

/** Bills can branch without end, so the work of a call is counted, in days and rows looked at. */
const MOST_STEPS = 2_000_000;

/** What lasts while one call is answered. */
export class Run {
  readonly setup: CompiledPromising;
  readonly catalog: Catalog;
  readonly today: Day;
  readonly inventory: Inventory;
  readonly ledger: Ledger;
  readonly log: string[] = [];
  /** Each item and warehouse's allocation, once the hook has seen it. */
  readonly shares = new Map<Position, Share[] | undefined>();
  /** How many pegging nodes have been given an id. */
  pegCount = 0;
  private steps = 0;

  constructor(
    { compiled }: Runtime,
    readonly call: Call,
  ) {
    this.setup = compiled.promising;
    this.catalog = compiled.catalog;
    this.today = toDay(call.context.today);
    this.inventory = inventoryOf(call.data);
    this.ledger = new Ledger(this);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= MOST_STEPS) return;

    const text = "This is too much to plan in one call. Send fewer lines, or simplify the bills.";
    throw new ProblemError([{ code: "TOO_MUCH_WORK", path: "lines", text }]);
  }

  nameOf(object: string, key: string): string {
    return findRecord(this.call.records, object, key)?.name ?? key;
  }

  /** The unit that a warehouse stocks an item in, else the item's own. */
  unitOf(item: string, warehouse: string): string | undefined {
    return this.ledger.position(item, warehouse).stocked?.uom ?? this.textOf("ITEM", item, "UOM");
  }

  textOf(object: string, key: string, field: string): string | undefined {
    const value = findRecord(this.call.records, object, key)?.[field];
    return typeof value === "string" && value !== "" ? value : undefined;
  }

  /** Without a unit to convert from or to, a quantity stays as it is. */
  conversion(item: string, from: string | undefined, to: string | undefined): Convert | undefined {
    const convert = from && to ? unitConversion(this.call.data, from, to, item) : unchanged;
    return convert && ((quantity) => cutOff(convert(quantity)));
  }
}

/** Downwards, so that three lines of two thirds still fit a stock of 2. */
export function cutOff(quantity: Decimal): Decimal {
  return round(quantity, 18).round(12, Decimal.roundDown);
}

/** For an answer. The places that `cutOff` left uneven are rounded away. */
export function toNumber(quantity: Decimal): number {
  return round(quantity, 9).toNumber() || 0;
}

export function sayDay(day: Day): string {
  return describeDay(toDate(day));
}
