import { joinKeys } from "../../model/collections";
import { toDay, type Day } from "../../model/days";
import { Decimal, signed, toText, ZERO } from "../../model/decimal";
import type { Claims, Load, Movement } from "../../model/promising/inventory";
import type { Run } from "../run";
import { addTo, Position, type Entry } from "./position";

interface Step {
  undo: () => void;
  demand?: Movement;
  load?: Load;
}

function noteReleased({ released }: Position, entry: Entry, sign: number): void {
  if (entry.leftOut) return;

  const { quantity, planned } = entry.movement;
  const short = Decimal(planned ?? ZERO);

  addTo(released.stock, entry.day, signed(Decimal(quantity).minus(short), sign));
  if (planned) addTo(released.planned, entry.day, signed(short, sign));
}

/** The stock and capacity as this call has left them. Every change can be taken back. */
export class Ledger {
  /** By warehouse and item. */
  private readonly positions = new Map<string, Map<string, Position>>();
  private readonly loads = new Map<string, Map<Day, Decimal>>();
  private readonly steps: Step[] = [];
  private readonly released = new Set<string>();

  constructor(private readonly run: Run) {}

  position(item: string, warehouse: string): Position {
    let byItem = this.positions.get(warehouse);
    if (!byItem) this.positions.set(warehouse, (byItem = new Map<string, Position>()));

    let position = byItem.get(item);
    if (!position) byItem.set(item, (position = new Position(this.run, item, warehouse)));

    return position;
  }

  /** What is taken of a resource or a supplier, by day. */
  loadsOn(kind: Load["kind"], code: string): Map<Day, Decimal> {
    const key = joinKeys(kind, code);
    let byDay = this.loads.get(key);

    if (!byDay) {
      byDay = new Map();
      for (const { date, quantity } of this.run.inventory.loads(kind, code))
        addTo(byDay, toDay(date), Decimal(quantity));
      this.loads.set(key, byDay);
    }
    return byDay;
  }

  /**
   * The stored claim is for the whole quantity, so that supply fed later for the planned part is
   * not promised twice. No supply arrives during a call, so later lines of this call lose only the
   * stock that was taken.
   */
  takeStock(demand: Movement): void {
    const { planned, ...whole } = demand;
    const quantity = Decimal(whole.quantity).minus(planned ?? ZERO);
    if (quantity.eq(ZERO)) return void this.steps.push({ demand, undo: () => {} });

    const position = this.position(demand.item, demand.warehouse);
    const entry = position.entryFor("demand", { ...whole, quantity: toText(quantity) });

    position.add(entry);
    noteReleased(position, entry, -1);

    this.steps.push({
      demand,
      undo() {
        position.remove(entry);
        noteReleased(position, entry, 1);
      },
    });
  }

  takeCapacity(load: Load): void {
    this.shift(load, 1);
    this.steps.push({ load, undo: () => this.shift(load, -1) });
  }

  /** Frees what an order line holds, so that it does not compete with itself. Says if it held any. */
  release(identifier: string): boolean {
    const { demand, loads } = this.run.inventory.claims(identifier);
    if (this.released.has(identifier) || demand.length + loads.length === 0) return false;

    this.released.add(identifier);
    this.steps.push({ undo: () => this.released.delete(identifier) });

    for (const position of new Set(
      demand.map(({ item, warehouse }) => this.position(item, warehouse)),
    )) {
      for (const entry of [...position.entries]) {
        if (entry.side !== "demand" || entry.movement.identifier !== identifier) continue;

        position.remove(entry);
        noteReleased(position, entry, 1);

        this.steps.push({
          undo() {
            position.add(entry);
            noteReleased(position, entry, -1);
          },
        });
      }
    }

    for (const load of loads) {
      this.shift(load, -1);
      this.steps.push({ undo: () => this.shift(load, 1) });
    }

    return true;
  }

  /** The same object for as long as nothing changes, and again once changes are taken back. */
  get state(): object {
    return this.steps.at(-1) ?? this;
  }

  mark(): number {
    return this.steps.length;
  }

  takenSince(mark: number): Claims {
    const steps = this.steps.slice(mark);
    return {
      demand: steps.flatMap(({ demand }) => demand ?? []),
      loads: steps.flatMap(({ load }) => load ?? []),
    };
  }

  rollBack(mark: number): void {
    for (const { undo } of this.steps.splice(mark).reverse()) undo();
  }

  /** Runs `work` and takes back all that it did. */
  trial<Result>(work: () => Result): Result {
    const mark = this.mark();
    const result = work();

    this.rollBack(mark);
    return result;
  }

  private shift({ kind, code, date, quantity }: Load, sign: number): void {
    addTo(this.loadsOn(kind, code), toDay(date), signed(Decimal(quantity), sign));
  }
}
