import type { Context } from "./context";
import type { Data, RecordSource } from "./data";
import type { FunctionRunner } from "./sandbox";
import type { Value } from "./values";

/** A record's values, each at its attribute's slot. */
export type Row = Value[];

/** What lasts for one call to the engine, however many records it defaults. */
export interface Call {
  context: Context;
  /** Look records up here, and not in `data`: the setup stands for some. */
  records: RecordSource;
  data: Omit<Data, keyof RecordSource>;
  runFunction: FunctionRunner;
  nextNumber: (sequence: string) => number;
}

/** A record while it is being defaulted: all that a test or a source can see. */
export interface Frame {
  row: Row;
  parent?: Frame;
  call: Call;
}
