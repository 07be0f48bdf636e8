import writeExcelFile, { type Cell as ExcelCell } from "write-excel-file/node";
import { SPREADSHEET_DIGITS, type Cell, type Sheet } from "./sheet";

/** What XML cannot hold is spelled `_x0001_`, and so the start of such a spelling has to be too. */
function escapeText(text: string): string {
  const spell = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

  // write-excel-file keeps its texts in a plain object, where "constructor" is taken already.
  if (text in Object.prototype) return spell(text) + text.slice(1);

  return text.replace(
    /_(?=x[\dA-Fa-f]{4})|[\0-\x08\x0B-\x1F\x7F-\x9F\uFDD0-\uFDEF\uFFFD-\uFFFF]/g,
    spell,
  );
}

/** The format "@" keeps a text a text, even after someone edits the cell. */
function writeCell(cell: Cell): ExcelCell {
  if (cell === "") return null;

  // As a number, one with more digits would lose them.
  if (typeof cell === "number" && cell === Number(cell.toPrecision(SPREADSHEET_DIGITS)))
    return cell;
  return { value: escapeText(String(cell)), type: String, format: "@" };
}

function widthOf(rows: Cell[][], position: number): number {
  const lengths = rows.slice(0, 1000).map((row) => String(row[position] ?? "").length);
  return Math.min(Math.max(...lengths) + 2, 48);
}

/** Each sheet starts with its headings, which stay in view. */
export function writeWorkbook(sheets: Sheet[]): Promise<Buffer> {
  return writeExcelFile(
    sheets.map(({ name, rows }) => {
      const [headings = [], ...data] = rows;
      const head = headings.map((each) => ({
        value: escapeText(String(each)),
        fontWeight: "bold" as const,
        backgroundColor: "#EEEEEE",
      }));

      return {
        sheet: name.replace(/[\\/?*[\]:'\p{C}]/gu, " ").slice(0, 31),
        data: [head, ...data.map((row) => row.map(writeCell))],
        columns: headings.map((_, position) => ({ width: widthOf(rows, position) })),
        stickyRowsCount: 1,
        orientation: "landscape" as const,
      };
    }),
    { fontFamily: "Calibri", fontSize: 10 },
  ).toBuffer();
}
