import { joinKeys } from "@/lib/engine/model/collections";
import { foldText } from "@/lib/engine/model/wording";
import type { Separator } from "@/lib/exchange/choices";
import { writeCsv } from "@/lib/exchange/csv";
import { FileError } from "@/lib/exchange/errors";
import { REASON_HEADING, type ReportEntry } from "@/lib/exchange/report-wording";
import type { Sheet } from "@/lib/exchange/sheet";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import { writeWorkbook } from "@/lib/exchange/workbook";

/** What a row is a part of, such as its order. Sheets that go by the same columns share their wholes. */
function wholeOf({ matched }: Table, row: TableRow): string | undefined {
  const { together } = matched.layout;
  const parts = together?.map((code) => foldText(String(row.cell(code))));

  return parts?.some(Boolean) ? joinKeys(...(together ?? []), ...parts) : undefined;
}

/** All the rows of a file that are refused, with those that cannot go in without them. */
export class RefusedRows {
  /** For each table, by the row's number. */
  private readonly reasons: Map<Table, Map<number, ReportEntry>>;

  constructor(private readonly tables: Table[]) {
    this.reasons = new Map(tables.map((table) => [table, new Map()]));
  }

  get size(): number {
    return [...this.reasons.values()].reduce((sum, { size }) => sum + size, 0);
  }

  add(refusals: ReportEntry[]): void {
    for (const entry of refusals) {
      const table =
        this.tables.find(({ matched }) => matched.sheet.name === entry.sheet) ?? this.tables[0];

      for (const number of entry.rows ?? []) if (table) this.reasons.get(table)?.set(number, entry);
    }

    this.addMates();
  }

  private *parts(): Generator<{ table: Table; number: number; whole: string }> {
    for (const table of this.tables.filter(({ matched }) => matched.layout.together)) {
      for (const row of table.rows()) {
        const whole = wholeOf(table, row);
        if (whole) yield { table, number: row.number, whole };
      }
    }
  }

  private addMates(): void {
    const broken = new Map<string, string>();
    const sheetOf = ({ matched }: Table): string | undefined =>
      this.tables.length > 1 ? matched.sheet.name : undefined;

    for (const { table, number, whole } of this.parts()) {
      if (this.reasons.get(table)?.has(number) && !broken.has(whole))
        broken.set(whole, [`row ${number}`, sheetOf(table)].filter(Boolean).join(" of "));
    }

    for (const { table, number, whole } of this.parts()) {
      const reasons = this.reasons.get(table);
      if (!broken.has(whole) || reasons?.has(number)) continue;

      reasons?.set(number, {
        rows: [number],
        sheet: sheetOf(table),
        title: "",
        text: `It belongs with ${broken.get(whole)}, which is refused.`,
      });
    }
  }

  /** From now on, the tables are read without them. Gives the entries that account for them. */
  leaveOut(): ReportEntry[] {
    for (const [table, reasons] of this.reasons) table.leftOut = new Set(reasons.keys());
    return [...new Set([...this.reasons.values()].flatMap((reasons) => [...reasons.values()]))];
  }

  /** The rows as the file has them, under its headings, each with its reason in a further column. */
  private sheets(): Sheet[] {
    return [...this.reasons].map(([{ matched }, reasons]) => {
      const { sheet, headerRow, headings, layout } = matched;
      const width = headings.length;
      const position = headings.includes(REASON_HEADING) ? headings.indexOf(REASON_HEADING) : width;

      function rowWith(index: number, reason: string): Sheet["rows"][number] {
        const cells = sheet.rows[index] ?? [];
        const under = Array.from({ length: width }, (_, at) => cells[at] ?? "");

        under[position] = reason;
        return [...under, ...cells.slice(width)];
      }

      const rows = [...reasons]
        .sort(([a], [b]) => a - b)
        .map(([number, { title, text }]) =>
          rowWith(number - 1, [title, text].filter(Boolean).join(": ")),
        );

      return {
        name: sheet.name || layout.name,
        rows: [rowWith(headerRow, REASON_HEADING), ...rows],
      };
    });
  }

  /** A CSV file keeps its separator, as that bears on how its numbers are read. */
  async write(format: "csv" | "xlsx", separator?: Separator): Promise<Buffer> {
    const sheets = this.sheets();
    if (format === "xlsx") return writeWorkbook(sheets);

    return Buffer.from(`\uFEFF${writeCsv(sheets[0]?.rows ?? [], separator)}`);
  }

  /** Before anything is saved, so that no import ends without the rows that were asked for. */
  requireFits(format: "csv" | "xlsx" | undefined): void {
    if (format && this.tables.length === 0)
      throw new FileError("A JSON file has no rows to list as refused.");
    if (format === "csv" && this.tables.length > 1)
      throw new FileError("Several sheets are read, so their refused rows need an .xlsx file.");
  }
}
