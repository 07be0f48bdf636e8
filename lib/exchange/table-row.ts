import { Decimal } from "@/lib/engine/model/decimal";
import { quote, type Value, type ValueType } from "@/lib/engine/model/values";
import { foldText } from "@/lib/engine/model/wording";
import { RowError } from "./errors";
import { decimalCell, type Cell } from "./sheet";
import { formulaTrouble, NULL_WORD, unspell } from "./spelling";
import type { Table } from "./table";

const YES = ["yes", "y", "true", "t", "1", "x", "on", "ja", "wahr", "oui", "vrai", "si"];
const NO = ["no", "n", "false", "f", "0", "off", "nein", "falsch", "non", "faux", "nee"];

/** Someone may be called Null, and a key is whatever another system says it is. */
const TAKEN_AS_WRITTEN = ["key", "code", "name"];

/** Among the codes of a column of numbers, dates or flags, it stands for all that is not one. */
const ANY_OTHER = "*";

export function flagOf(text: string): boolean | undefined {
  const word = foldText(text);
  return YES.includes(word) || (NO.includes(word) ? false : undefined);
}

/** One row of a table. Its cells are asked for by the code of their column. */
export class TableRow {
  constructor(
    private readonly table: Table,
    /** From 1, as a spreadsheet shows it. */
    readonly number: number,
    private readonly cells: Cell[],
  ) {}

  has(code: string): boolean {
    return this.table.has(code);
  }

  /** As the file has it. Empty too if the file has no such column. */
  private original(code: string): Cell {
    return this.table.meanings.get(code)?.fixed ?? this.cells[this.table.positionOf(code)] ?? "";
  }

  /** With what the user has said that it stands for, but still spelled as in a file. */
  written(code: string): Cell {
    const { table } = this;
    const cell = this.original(code);
    const { fixed, codes, isFraction } = table.meanings.get(code) ?? {};

    const meant = fixed ?? codes?.get(String(cell));
    if (meant !== undefined) return meant;
    if (cell === "" || this.isNull(code, cell)) return "";

    const other = codes?.get(ANY_OTHER);
    if (other !== undefined && !table.fits(code, String(cell))) return other;

    return isFraction ? this.percentOf(code, cell) : cell;
  }

  private isNull(code: string, cell: Cell): boolean {
    const { table } = this;
    if (typeof cell !== "string" || !NULL_WORD.test(cell) || TAKEN_AS_WRITTEN.includes(code))
      return false;

    table.withNulls.add(table.matched.headings[table.positionOf(code)] ?? code);
    return !table.conventions.keepNull;
  }

  private percentOf(code: string, cell: Cell): Cell {
    const digits =
      typeof cell === "number" ? cell.toPrecision(15) : this.table.read("number", cell, this, code);
    return digits === undefined ? cell : decimalCell(Decimal(digits).times(100).toFixed());
  }

  cell(code: string): Cell {
    const cell = this.written(code);
    return typeof cell === "string" && cell.includes("\\") ? unspell(cell) : cell;
  }

  where(code: string): string {
    const { headings, layout } = this.table.matched;
    const heading =
      headings[this.table.positionOf(code)] ||
      layout.columns.find((each) => each.code === code)?.name;

    const cell = String(this.original(code));
    const meant = this.table.meanings.get(code)?.codes?.get(cell);
    const shown = [heading, cell && quote(cell), meant && `read as ${quote(meant)}`];

    return `column ${shown.filter(Boolean).join(", ")}`;
  }

  refuse(code: string, reason: string): never {
    this.table.noteRefused(code, String(this.original(code)));
    throw new RowError(reason, this.where(code));
  }

  /** In a CSV file, a cell beyond the headings means that the others have shifted. */
  checkWidth(): void {
    const { headings, sheet } = this.table.matched;
    const extra = this.cells.slice(headings.length).find((cell) => cell !== "");

    if (extra !== undefined && !sheet.name) {
      throw new RowError(
        `It has more cells than there are headings, from ${quote(extra)} on. Put a value that holds the separator in quotation marks.`,
      );
    }
  }

  private checkFormula(code: string): void {
    const trouble = formulaTrouble(String(this.written(code)));
    if (trouble) this.refuse(code, trouble);
  }

  text(code: string): string {
    this.checkFormula(code);
    return String(this.cell(code));
  }

  required(code: string): string {
    return this.text(code) || this.refuse(code, "This cannot be empty.");
  }

  /** In plain digits, so that a price keeps its exact value. `cell` is for one of several in a cell. */
  decimal(code: string, cell = this.cell(code)): string | undefined {
    if (cell === "") return undefined;

    const digits =
      typeof cell === "number" ? String(cell) : this.table.read("number", cell, this, code);
    if (digits === undefined || !Number.isFinite(Number(digits)))
      this.refuse(code, "This is not a number. Write it like 1250.5.");

    return /e/i.test(digits) ? Decimal(digits).toFixed() : digits;
  }

  numeric(code: string, cell = this.cell(code)): number | undefined {
    const digits = this.decimal(code, cell);
    if (digits === undefined) return undefined;

    const isExact = digits.includes(".") || Decimal(digits).eq(Number(digits));
    return isExact
      ? Number(digits) + 0
      : this.refuse(code, "A number has at most 15 digits. Keep a longer one in a text field.");
  }

  date(code: string, cell = this.cell(code)): string | undefined {
    if (cell === "") return undefined;

    const hint = /^\d{5}$/.test(String(cell)) ? "Format the cell as a date, or write" : "Write";
    return (
      this.table.read("date", String(cell), this, code) ??
      this.refuse(code, `This is not a date. ${hint} it like 2027-03-31.`)
    );
  }

  flag(code: string, cell = this.cell(code)): boolean | undefined {
    if (cell === "") return undefined;

    return flagOf(String(cell)) ?? this.refuse(code, "Write Yes or No.");
  }

  /** A reference comes as it is written, which may be a key or a name. */
  value(code: string, type: ValueType, cell = this.cell(code)): Value {
    this.checkFormula(code);

    if (type === "number") return this.numeric(code, cell) ?? null;
    if (type === "date") return this.date(code, cell) ?? null;
    if (type === "boolean") return this.flag(code, cell) ?? null;

    if (typeof cell === "number" && Math.abs(cell) >= 1e15)
      this.refuse(
        code,
        "A spreadsheet keeps only 15 digits of a number. Format the column as text, and fill it in again.",
      );

    return String(cell) || null;
  }
}
