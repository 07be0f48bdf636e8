import { zipSync } from "fflate";
import readExcelFile from "read-excel-file/node";
import writeExcelFile, { type Cell as ExcelCell } from "write-excel-file/node";
import { FileError } from "./errors";
import { measureSheet, mendSheet, paddedStyles } from "./mend-sheet";
import { cleanText, type Cell, type Sheet } from "./sheet";
import { unpackWorkbook } from "./unpack-workbook";

/** Excel shows 15 digits, and what it stores beyond them is the noise of binary fractions. */
const DIGITS = 15;

function readCell(value: unknown): Cell {
  if (Number.isSafeInteger(value)) return Number(value);
  if (typeof value === "number") return Number(value.toPrecision(DIGITS));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");

  return typeof value === "string" ? cleanText(value.replace(/\r\n?/g, "\n")) : "";
}

/** The workbook packed anew from parts that have been checked, so that the reader sees nothing else. */
async function checkedCopy(bytes: Buffer): Promise<Buffer> {
  const parts = new Map<string, Buffer>();
  for await (const [name, content] of unpackWorkbook(bytes)) parts.set(name, content);

  const padded = paddedStyles(parts.get("xl/styles.xml")?.toString() ?? "");
  let cells = 0;

  for (const [name, content] of parts) {
    if (!content.includes("sheetData")) continue;

    cells += measureSheet(content, cells);
    parts.set(name, mendSheet(content, padded));
  }

  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 1 }));
}

export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    const sheets = await readExcelFile(await checkedCopy(bytes));

    // In place, as a second copy of a large sheet would double the memory.
    for (const { data } of sheets) data.forEach((row, index) => (data[index] = row.map(readCell)));

    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data as Cell[][] }));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError("This workbook is damaged. Open it in Excel, and save it again.", {
      cause: error,
    });
  }
}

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
  if (typeof cell === "number" && cell === Number(cell.toPrecision(DIGITS))) return cell;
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
