import type { Typed, Value } from "@/lib/engine/model/values";
import type { ItemKind } from "../items";

/** An item, or an element of its list, by the fields of its columns. */
export type Fields = Record<string, unknown>;

/** Refuses the item for what is in the column of one of its fields. */
export type RefuseField = (field: string, reason: string) => never;

/** One field as a column. Unless it says otherwise, it holds text. */
export interface SheetColumn {
  name: string;
  aliases?: string[];
  /** An amount is a number that is kept as decimal text. */
  type?: Typed["type"] | "amount";
  /** It names a record of this object. */
  object?: string;
  /** It names an item of this kind. */
  kind?: ItemKind;
  /** Each value that it may have, with its name. */
  choices?: Record<string, string>;
  /** For a column whose type an earlier one decides. */
  typedBy?(fields: Fields): Typed | undefined;
  /** A cell holds a list, parted by semicolons. */
  many?: boolean;
  /** It tells one item, or one element, from the others. A required key cannot be empty. */
  key?: "required" | "optional";
  /** What an empty cell stands for, and what a new item gets from a file without the column. */
  fallback?: Value;
  /** A row that has nothing here is left out for this reason, and not refused. */
  skipsEmpty?: string;
}

export type SheetColumns = Record<string, SheetColumn>;

/** The list in an item that is spread over rows. */
export interface SheetList {
  field: string;
  noun: string;
  plural?: string;
  /** What an item is when its list is empty, if that is more than nothing: "for all products". */
  whenEmpty?: string;
  /** The column that its own come after. Left out, they come last. */
  after?: string;
  /** An element that is a plain value has the one column `value`. */
  columns: SheetColumns;
  /** Its order counts, so a column Rank can give it. */
  isRanked?: boolean;
  /** A row can have a Start Date and an End Date, and counts only if today is between them. */
  isDated?: boolean;
  /** A row can have a Unit, from which its `quantity` is converted to that of its `item`. */
  hasUnits?: boolean;
  /** Whether a file with just these columns could hold the element. If not, the element stays. */
  fits?(element: Fields, has: (field: string) => boolean): boolean;
}

/** How a kind is laid out in a spreadsheet. A field without a column keeps its value. */
export interface KindSheet<Value> {
  /** What `--as` takes. */
  code: string;
  name: string;
  /** What a row is. */
  help: string;
  hasSample?: boolean;
  /** By field. A kind that has an owner names it in the column `owner`. */
  columns: SheetColumns;
  list?: SheetList;
  /** The percentages in an item, so that a file of fractions is noticed. */
  percentsOf?(value: Value): number[];
  /** For a kind whose columns are not simply its fields: the way there, and back to its schema. */
  toFields?(value: Value): Fields;
  fromFields?(fields: Fields, before: Value | undefined, refuse: RefuseField): Fields;
}

export const DATE_COLUMNS = {
  startDate: { name: "Start Date", aliases: ["Valid From", "Effective From"], type: "date" },
  endDate: { name: "End Date", aliases: ["Valid To", "Effective To"], type: "date" },
} satisfies SheetColumns;

export const UNIT_COLUMN: SheetColumn = {
  name: "Unit",
  aliases: ["Unit of Measure", "UOM"],
  object: "UOM",
};

export const ITEM_ALIASES = ["Item", "Item Number", "Item ID", "Product", "Product ID", "SKU"];

/** The columns of a kind that has a code and a name of its own. */
export function namedColumns(name: string, ...otherNouns: string[]): SheetColumns {
  const nouns = [name, ...otherNouns];
  const headed = (...ends: string[]): string[] =>
    ends.flatMap((end) => [end, ...nouns.map((noun) => `${noun} ${end}`)]);

  return {
    code: {
      name,
      aliases: [...otherNouns, ...headed("Code", "Key", "ID", "Number")],
      key: "required",
    },
    name: { name: "Name", aliases: [...headed("Name"), "Description"] },
  };
}
