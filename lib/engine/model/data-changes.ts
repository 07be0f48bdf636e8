import type { CurrencyRate, LimitUse, UnitFactor } from "./data";
import type { Values } from "./values";

// What a server tells a service that keeps a copy of its data.

/** One row of each list. */
export interface DataRows {
  records: { object: string; key: string; name: string; active: boolean; fields: Values };
  rates: CurrencyRate;
  units: UnitFactor;
  sequences: { code: string; next: number };
  limitUses: LimitUse & { order: string };
}

export type DataList = keyof DataRows;

export interface DataChange {
  list: DataList;
  /** Tells the row from the others of its list. */
  key: (string | null)[];
  /** The row as it is now, or null if it has been deleted. */
  row: DataRows[DataList] | null;
}

export interface DataChangesPage {
  /** Whether the copy is to be thrown away, as this page and the next ones give everything. */
  startsOver: boolean;
  changes: DataChange[];
  /** The `after` of the next request. */
  next: string;
  /** Whether that request should follow at once. */
  hasMore: boolean;
  /** What the server takes for a call that leaves its context out. */
  user: string;
  timeZone: string;
}
