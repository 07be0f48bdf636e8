import type { CellObject, WorkBook } from "@e965/xlsx";
import { FileError } from "../errors";
import { LIMITS, MEGABYTE } from "../limits";
import type { Cell, Sheet } from "../sheet";
import { errorCell, flagCell, textCell } from "./cells";
import { Grid } from "./grid";
import { loadNumberFormats, type NumberFormats } from "./number-formats";

async function parse(bytes: Buffer): Promise<WorkBook> {
  const { read, set_cptable } = await import("@e965/xlsx");

  // Before Excel 97, text was saved in a code page.
  set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));

  try {
    return read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    throw new FileError(
      /password|encrypt/i.test(String(error))
        ? "This workbook has a password. Save it without one."
        : "This is a damaged or unusual old .xls workbook. Open it in Excel, and save it as .xlsx.",
      { cause: error },
    );
  }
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
  if (bytes.length > LIMITS.xlsMegabytes * MEGABYTE)
    throw new FileError(
      `An .xls workbook has at most ${LIMITS.xlsMegabytes} MB. Save it as .xlsx, or as CSV.`,
    );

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
