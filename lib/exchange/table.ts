import type { ValueType } from "@/lib/engine/model/values";
import { describeDay } from "@/lib/engine/model/wording";
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  type DateOrder,
  type DecimalMark,
  type Separator,
} from "./choices";
import { checkMatches, type Matched } from "./columns";
import { dateReadings } from "./dates";
import { Question } from "./errors";
import type { Meaning } from "./meanings";
import { numberReadings } from "./numbers";
import { isBlankRow, type Cell } from "./sheet";
import { flagOf, TableRow } from "./table-row";

/** What the user has said of how numbers and dates are written, or what the file implies. */
export interface Conventions {
  dates?: DateOrder;
  decimal?: DecimalMark;
  separator?: Separator;
  /** NULL and the like are text, and not empty. */
  keepNull?: boolean;
}

type Readings = Partial<Record<string, string>>;

const NOTATIONS = {
  number: {
    option: "decimal",
    readings: numberReadings,
    names: DECIMAL_MARKS,
    say: (text: string) => text,
  },
  date: { option: "dates", readings: dateReadings, names: DATE_ORDERS, say: describeDay },
} as const;

type Notated = keyof typeof NOTATIONS;

/** The ways that a text can be read in. */
function waysOf(readings: Readings): string[] {
  return Object.keys(readings).filter((way) => readings[way] !== undefined);
}

/** Whether a text could be read as a value of this type. */
export function fitsCell(type: ValueType | undefined, text: string): boolean {
  if (type === "boolean") return flagOf(text) !== undefined;
  return (
    (type !== "number" && type !== "date") || waysOf(NOTATIONS[type].readings(text)).length > 0
  );
}

const MOST_REFUSED_VALUES = 40;

/** The rows under a sheet's headings. */
export class Table {
  /** The numbers of the rows that are passed over. */
  leftOut = new Set<number>();
  /** The headings under which NULL or the like was met. */
  readonly withNulls = new Set<string>();
  /** By position: the first values that a row was refused for. */
  readonly refusedValues = new Map<number, Set<string>>();

  private readonly positions = new Map<string, number>();
  private readonly evidence = new Map<string, Set<string>>();

  constructor(
    readonly matched: Matched,
    readonly conventions: Conventions,
    readonly meanings = new Map<string, Meaning>(),
  ) {
    const fixed = matched.layout.columns.filter(
      (column) => this.isFixed(column.code) && !matched.columns.includes(column),
    );

    checkMatches({ ...matched, columns: [...matched.columns, ...fixed] });
    matched.columns.forEach(
      (column, position) => column && this.positions.set(column.code, position),
    );
  }

  get length(): number {
    return this.matched.sheet.rows.length;
  }

  has(code: string): boolean {
    return this.positions.has(code) || this.isFixed(code);
  }

  isFixed(code: string): boolean {
    return this.meanings.get(code)?.fixed !== undefined;
  }

  /** Whether a text could be read in this column. */
  fits(code: string, text: string): boolean {
    return fitsCell(this.matched.columns[this.positionOf(code)]?.type, text);
  }

  noteRefused(code: string, text: string): void {
    const values = this.refusedValues.get(this.positionOf(code)) ?? new Set();

    if (values.size < MOST_REFUSED_VALUES && text.length <= 200 && !this.isFixed(code))
      this.refusedValues.set(this.positionOf(code), values.add(text));
  }

  positionOf(code: string): number {
    return this.positions.get(code) ?? -1;
  }

  /** Leaves out blank rows, and headings that a report repeats on each page. */
  *rows(): Generator<TableRow> {
    const { sheet, headerRow, headings } = this.matched;
    const isHeader = (cells: Cell[]): boolean =>
      headings.length > 1 && headings.every((each, at) => cells[at] === each);

    for (let index = headerRow + 1; index < sheet.rows.length; index++) {
      const cells = sheet.rows[index] ?? [];
      if (!isBlankRow(cells) && !isHeader(cells) && !this.leftOut.has(index + 1))
        yield new TableRow(this, index + 1, cells);
    }
  }

  /** A number in plain digits or a day in ISO form, or nothing if the text is neither. */
  read(type: Notated, text: string, row: TableRow, code: string): string | undefined {
    const { option, readings, names, say } = NOTATIONS[type];
    const found: Readings = readings(text);

    const chosen = this.conventions[option];
    if (chosen) return found[chosen];

    const values = new Set(waysOf(found).map((way) => found[way]));
    if (values.size < 2) return [...values][0];

    const [shown, another] = this.waysShown(type, code);
    if (shown && !another) return found[shown];

    // Where commas part the cells, a point has never been seen to part thousands.
    if (!shown && type === "number" && this.conventions.separator === "comma" && text.includes("."))
      return found.point;

    const choices = Object.entries(names).map(([way, name]) => [
      way,
      `${name}: ${say(found[way] ?? "")}`,
    ]);
    const cause = shown ? "the file has both kinds" : "nothing else in the file settles it";
    throw new Question(
      `Row ${row.number}, ${row.where(code)} can be read in two ways, and ${cause}.`,
      option,
      Object.fromEntries(choices),
    );
  }

  /** The ways that cells of this type are certainly written in, as they can be read in no other. */
  private waysShown(type: Notated, code: string): Set<string> {
    const known = this.evidence.get(`${type} ${code}`);
    if (known) return known;

    const { columns, sheet, headerRow } = this.matched;
    const positions = columns.flatMap((column, at) =>
      column?.type === type || column?.code === code ? at : [],
    );
    const shown = new Set<string>();

    for (const cells of sheet.rows.slice(headerRow + 1)) {
      for (const cell of positions.map((at) => cells[at])) {
        const [only, another] =
          typeof cell === "string" ? waysOf(NOTATIONS[type].readings(cell)) : [];
        if (only && !another) shown.add(only);
      }
    }

    this.evidence.set(`${type} ${code}`, shown);
    return shown;
  }
}
