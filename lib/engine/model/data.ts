import type { InventoryData } from "./promising/inventory";
import { isEmpty } from "./values";

/** One record of an object: its `name`, `active` (true if left out) and fields by code. */
export interface DataRecord {
  name?: string;
  active?: boolean;
  [field: string]: unknown;
}

export type Lookup = (object: string, key: string) => DataRecord | null | undefined;

/** One unit of `from` is worth `rate` of `to`, from `date` on. */
export interface CurrencyRate {
  from: string;
  to: string;
  date: string;
  rate: string;
}

/** One `from` is `factor` of `to`, for one item or for any. */
export interface UnitFactor {
  from: string;
  to: string;
  factor: string;
  item?: string | null;
}

/** How much of a limit an order uses. For a limit per customer, say, `value` is the customer. */
export interface LimitUse {
  limit: string;
  value: string;
  amount: string;
}

/** Holds what must outlast a call. */
export interface Store {
  /** The number that the next draw would get, or `undefined` for an unknown sequence. */
  peekSequence(sequence: string): number | undefined;
  /** Uses the next number up. No two draws may get the same one. */
  drawSequence(sequence: string): number | undefined;
  /** What all orders but the named one have taken, as a decimal. */
  limitUsed(limit: string, value: string, exceptOrder?: string): string;
  /** Replaces all that an order has taken. */
  recordLimitUses(order: string, uses: LimitUse[]): void;
}

/** What other systems feed, as opposed to the setup that analysts author. */
export interface Data extends InventoryData {
  /** Records by object code, then by key. */
  records?: Record<string, Record<string, DataRecord>>;
  /** Finds the records that `records` does not hold. */
  lookup?: Lookup;
  rates?: readonly CurrencyRate[];
  units?: readonly UnitFactor[];
  /** Without a store, calls can only preview. */
  store?: Store;
}

export type RecordSource = Pick<Data, "records" | "lookup">;

/** An own property only: a key such as `constructor` is a user's text like any other. */
export function own<Item>(holder: Record<string, Item> | undefined, key: string): Item | undefined {
  return holder && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function findRecord(
  data: RecordSource,
  object: string,
  key: string,
): DataRecord | undefined {
  return own(own(data.records, object), key) ?? data.lookup?.(object, key) ?? undefined;
}

/** Whether every object seems to have a property of this name. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

export function fieldValue(record: DataRecord, field: string): unknown {
  const value = isInherited(field) ? own(record, field) : record[field];
  return isEmpty(value) ? null : value;
}
