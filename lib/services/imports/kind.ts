import type { Layout, Matched } from "@/lib/exchange/columns";
import type { Cell } from "@/lib/exchange/sheet";
import type { Caller } from "../core/service";
import type { ImportPlanner } from "./planner";

/** One kind of thing that a file can hold, as a screen offers it. */
export interface KindView {
  code: string;
  name: string;
  group:
    "Records" | "Other data" | "Setup" | "Availability setup" | "Price lists" | "Lookup tables";
  /** How a file of it is laid out, and what an import does. */
  help: string;
  /** Data takes effect at once. Setup waits in the draft. */
  lands: "data" | "draft";
  /** What the option to replace removes, if it has that option. */
  replaces?: string;
  /** The name of a file in public/samples. */
  sample?: string;
  /** Where a column that matches nothing can be added. Of two, the first is the header. */
  owners?: { of: "object" | "entity"; code: string; name: string }[];
}

export interface Kind extends KindView {
  /** The sheets that it reads. None, if it is JSON. */
  layouts: Layout[];
  /** Whether it is taken only when asked for, as its columns are those of another kind. */
  isVariant?: boolean;
  /** Whether a sheet that has its columns is taken for it unasked. Left out, any is. */
  isLikely?(matched: Matched): boolean;
  /** How many entries of each outcome its report lists. */
  mostEntries?: number;
  /** Checks every row and queues the writes. It writes nothing itself. */
  plan(planner: ImportPlanner): void;
  /** The rows under each layout's headings, if it can be exported as a table. */
  rows?(caller: Caller): Cell[][][];
  /** In place of `rows`, where its sheets are parts of one table: the headings in use, and the rows. */
  wholeTable?(caller: Caller): Cell[][];
}

export function viewOf(kind: Kind): KindView {
  const { code, name, group, help, lands, replaces, sample, owners } = kind;
  return { code, name, group, help, lands, replaces, sample, owners };
}
