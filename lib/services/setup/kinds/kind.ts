import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { z } from "zod";
import type { Database } from "@/db/connection";
import { hrefOf } from "@/lib/href";
import type { Caller } from "../../core/service";
import type { ItemKind } from "../items";
import type { LoadedSetup } from "../load-draft";
import type { NamedSetup, RecordKey } from "../named-setup";
import type { KindSheet } from "./sheet";

/** Where an item is edited. `orderwright check --json` gives it out. */
export interface Place {
  kind: ItemKind;
  entity?: string;
  attribute?: string;
  /** The object, context, list or transaction entity that the item is in. */
  owner?: string;
  code?: string;
}

export type Row = Record<string, unknown>;

/** A list in an item that has a table of its own, whose foreign key leads to the item's. */
export interface Part {
  table: SQLiteTable;
  toRow?(element: never): Row;
  fromRow?(row: Row): unknown;
}

interface Protection<Value> {
  mayChange: (keyof Value)[];
  /** Told to whoever changes more. */
  text: string;
}

interface Common<Value> {
  label: string;
  schema: z.ZodType<Value>;
  /** What tells it from the others of its kind and owner. */
  identity(value: Value): string[];

  /** Its list in its section of a setup, or in its owner. */
  list: string;
  owner?: { kind: ItemKind; column: string };
  /** Its list of members, which is empty in the item: they are items or lines of their own. */
  members?: string;

  /** It has a column for each field that is not among the `parts`. */
  table: SQLiteTable;
  parts?: { [Field in keyof Value]?: Part };
  /** For a table with the column `key`. */
  rowKey?(value: Value, owner: string): string;

  /** Its title, and the item read back as a sentence. */
  wording(value: Value, named: NamedSetup, owner: string): [title: string, detail: string];
  /** The records that its form shows and its wording does not. */
  moreRecords?(value: Value, named: NamedSetup): RecordKey[];
  /** Whether 699.10 and 699.1 in it are the same. */
  hasAmounts?: boolean;

  /** The keys of the items that it refers to. */
  uses(value: Value, setup: LoadedSetup, owner: string): string[];
  /** The key of the item that it is added and deleted with. */
  partOf?(value: Value, owner: string): string | undefined;
  /** Refuses its deletion while data names it, as `uses` knows only of setup. */
  requireNoData?(caller: Caller, value: Value): void;
  /** Deletes what it owns outside its own tables. */
  afterDelete?(db: Database, value: Value): void;

  /** Its columns, if it comes in and goes out as a spreadsheet. */
  sheet?(setup: LoadedSetup): KindSheet<Value> | undefined;

  place(value: Value, owner: string | undefined): Omit<Place, "kind">;
  /** The address of its screen, with the item selected. */
  screen(place: Place): string;
  /** Its heading under Ctrl-K. Without one, it is not listed there. */
  jumpGroup?: string;
}

/** All there is to one kind of item, but its form. One that can be seeded says how it is protected. */
export type Kind<Value> = Common<Value> &
  ("seeded" extends keyof Value ? { protection: Protection<Value> } : { protection?: never });

export type Kinds<Values> = { [Name in keyof Values]: Kind<Values[Name]> };

/** A kind, as code that works on any item sees it. */
export type AnyKind = Common<object> & { protection?: Protection<Row> };

/** For a kind that is known by its code. */
export const CODED = {
  identity: ({ code }: { code: string }) => [code],
  place: ({ code }: { code: string }, owner?: string) => ({ owner, code }),
};

/** A screen that selects an item by its code. A member is shown with its owner. */
export function selectedOn(path: string, view?: string): (place: Place) => string {
  return ({ owner, code }) => hrefOf(path, { view, selected: owner ?? code });
}

export function joined(separator: string, ...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

export function orDisabled(text: string, { enabled }: { enabled: boolean }): string {
  return enabled ? text : `${text} (disabled)`;
}
