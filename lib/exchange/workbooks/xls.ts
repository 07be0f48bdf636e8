import type { CellObject, WorkBook } from "@e965/xlsx";
import { FileError } from "../errors";
import { LIMITS, MEGABYTE } from "../limits";
import type { Cell, Sheet } from "../sheet";
import { errorCell, flagCell, textCell } from "./cells";
import { Grid } from "./grid";
import { loadNumberFormats, type NumberFormats } from "./number-formats";

/** The part of SheetJS that opens the container. */
interface Containers {
  parse(bytes: Buffer): unknown;
  find(container: unknown, name: string): { content: Uint8Array } | null;
}

/** The types of record that hold one value: numbers, texts, yes or no, and formulas. */
const ONE_VALUE = new Set([2, 3, 4, 5, 6, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x206, 0x27e, 0x406]);
const RUN_OF_NUMBERS = 0xbd;

/** Each record starts with its type and its length. A run has six bytes a number, and six besides. */
function countValues(records: Buffer): number {
  let count = 0;

  for (let at = 0; at + 4 <= records.length;) {
    const [type, length] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];

    count += type === RUN_OF_NUMBERS ? Math.max(0, length / 6 - 1) : Number(ONE_VALUE.has(type));
    at += 4 + length;
  }

  return count;
}

/** The oldest workbooks are bare records, without a container. */
function recordsOf(bytes: Buffer, containers: Containers): Buffer {
  if (bytes[0] !== 0xd0) return bytes;

  const container = containers.parse(bytes);
  const stream = containers.find(container, "/Workbook") ?? containers.find(container, "/Book");
  return Buffer.from(stream?.content ?? []);
}

async function parse(bytes: Buffer): Promise<WorkBook> {
  const { CFB, read, set_cptable } = await import("@e965/xlsx");
  const { megabytes, cells } = LIMITS.xls;

  // Before Excel 97, text was saved in a code page.
  set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));

  try {
    const fits =
      bytes.length <= megabytes * MEGABYTE &&
      countValues(recordsOf(bytes, CFB as Containers)) <= cells;

    if (fits)
      return read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    throw new FileError(
      /password|encrypt/i.test(String(error))
        ? "This workbook has a password. Save it without one."
        : "This is a damaged or unusual old .xls workbook. Open it in Excel, and save it as .xlsx.",
      { cause: error },
    );
  }

  throw new FileError(
    `An .xls workbook has at most ${megabytes} MB and ${cells.toLocaleString("en")} values. Save it as .xlsx, or as CSV.`,
  );
}

/** The numbers that errors are saved as. */
const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

function cellOf(
  { t: type, v: value = "", z: format = 0 }: CellObject,
  formats: NumberFormats,
): Cell {
  if (type === "e") return errorCell(ERRORS[Number(value)] ?? "");
  if (typeof value === "boolean") return flagCell(value);

  return typeof value === "number" ? formats(format)(value) : textCell(String(value));
}

/** The binary workbook of Excel up to 2003. */
export async function readXls(bytes: Buffer): Promise<Sheet[]> {
  const { SheetNames, Sheets, Workbook } = await parse(bytes);
  const formats = await loadNumberFormats(Boolean(Workbook?.WBProps?.date1904));
  const grid = new Grid();

  SheetNames.forEach((name, index) => {
    const sheet = Sheets[name];
    if (!sheet || sheet["!type"] === "chart") return;

    (sheet["!data"] as CellObject[][] | undefined)?.forEach((cells, row) =>
      cells.forEach((cell, column) => grid.put(row, column, cellOf(cell, formats))),
    );

    for (const { s: first, e: last } of sheet["!merges"] ?? [])
      grid.merge({ row: first.r, column: first.c, height: last.r - first.r + 1 });

    grid.finishSheet(name, Boolean(Workbook?.Sheets?.[index]?.Hidden));
  });

  return grid.sheets;
}
