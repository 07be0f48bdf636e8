import Papa from "papaparse";
import { groupBy } from "@/lib/engine/model/collections";
import { SEPARATORS, type Separator } from "./choices";
import { FileError } from "./errors";
import { checkExtent, MOST_ROWS_ABOVE } from "./limits";
import { cleanText, type Cell } from "./sheet";
import { spell, unspell } from "./spelling";

const CHARACTERS: Record<Separator, string> = { tab: "\t", semicolon: ";", pipe: "|", comma: "," };
const SEPARATOR_NAMES = Object.keys(SEPARATORS) as Separator[];

/** Excel's way to name the separator, on a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([\t;|,])"?[\t;|,]*\n/i;

/** What a spreadsheet would run as a formula. An export puts an apostrophe before it. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** How some systems keep a spreadsheet from dropping leading zeros. */
const PROTECTED_TEXT = /^="([^"]*)"$/;

function readCell(raw: string): string {
  const text = cleanText(raw);
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);

  return PROTECTED_TEXT.exec(text)?.[1] ?? text;
}

const MOST_SHARED = 20_000;

/** Most cells of a large file repeat a few texts, and one copy of each halves its memory. */
function sharing(read: (raw: string) => string): (raw: string) => string {
  const known = new Map<string, string>();

  return (raw) => {
    const text = known.get(raw) ?? read(raw);
    if (known.size < MOST_SHARED) known.set(raw, text);
    return text;
  };
}

/** Papa Parse takes a quotation mark after a space for text, though people type `a, "b, c"`. */
function closeUp(text: string, character: string): string {
  if (!text.includes(' "') && !text.includes('" ')) return text;

  const quoted = new RegExp(
    `(?<=^|[${character}\\n]) *("[^"]*(?:""[^"]*)*") *(?=[${character}\\n]|$)`,
    "g",
  );
  return text.replace(quoted, "$1");
}

/** Left in a cell, it shows that a row was split inside a quoted value. */
const QUOTED_VALUE_START = /[\t;|,]"/;

/** The one that splits the most rows alike. A title, or a comma in a name, upsets only a few. */
function detectSeparator(text: string): Separator {
  function score(name: Separator): number {
    const { data } = Papa.parse<string[]>(text.slice(0, 200_000), {
      delimiter: CHARACTERS[name],
      newline: "\n",
      preview: 60,
    });
    const widths = groupBy(
      data.filter((row) => row.length > 1 && !row.some((cell) => QUOTED_VALUE_START.test(cell))),
      (row) => row.length,
    );

    return Math.max(0, ...[...widths].map(([width, rows]) => rows.length * Math.log2(width)));
  }

  const [best] = SEPARATOR_NAMES.map((name) => ({ name, score: score(name) })).sort(
    (a, b) => b.score - a.score,
  );
  return best?.score ? best.name : "comma";
}

/**
 * The first row, from 1, with fewer cells than there are headings. `lengths` counts empty cells too.
 * The headings are the widest row near the top, as what stands above them is a title. But a wider row
 * among many full ones has only a separator too many.
 */
function findShortRow(rows: Cell[][], lengths: number[]): number | undefined {
  const top = lengths.slice(0, 2 * MOST_ROWS_ABOVE);
  const count = (length: number): number => top.filter((each) => each === length).length;
  let [start, width] = [0, 0];

  rows.slice(0, MOST_ROWS_ABOVE).forEach((row, index) => {
    const isStray = width > 1 && count(width) > count(row.length);

    if (row.length > width && !isStray) [start, width] = [index, row.length];
  });

  return lengths.findIndex((length, index) => index > start && length < width) + 1 || undefined;
}

export function readCsv(
  whole: string,
  chosen?: Separator,
): { rows: Cell[][]; separator: Separator; firstShortRow?: number } {
  // DOS programs end a file with Ctrl-Z.
  const lines = whole.replace(/\r+\n|\r/g, "\n").replace(/\x1A$/, "");
  const [line = "", character] = SEPARATOR_LINE.exec(lines) ?? [];
  const text = lines.slice(line.length);

  const separator =
    chosen ??
    SEPARATOR_NAMES.find((name) => CHARACTERS[name] === character) ??
    detectSeparator(text);
  const rows: Cell[][] = [];
  const readShared = sharing(readCell);
  const lengths: number[] = [];
  let [cells, blanks] = [0, 0];

  Papa.parse<string[]>(closeUp(text, CHARACTERS[separator]), {
    delimiter: CHARACTERS[separator],
    newline: "\n",
    // Its fast mode splits the whole text before the first row, and so before any limit is checked.
    fastMode: false,

    step({ data, errors }) {
      if (errors.length > 0) {
        throw new FileError(
          `Row ${rows.length + blanks + 1} has a quotation mark that is not closed. Inside a value, write it twice: "".`,
        );
      }

      const read = data.map(readShared);
      const row = read.slice(0, read.findLastIndex(Boolean) + 1);

      // Blank rows at the end are not counted: a spreadsheet can leave a million.
      if (row.length === 0) return void blanks++;

      cells += row.length;
      checkExtent({ rows: rows.length + blanks + 1, columns: row.length, cells });

      for (; blanks > 0; blanks--) rows.push([]);
      rows.push(row);

      lengths[rows.length - 1] = data.length;
    },
  });

  const firstShortRow = findShortRow(rows, lengths);

  // Spreadsheets do leave out empty cells at the end, but then they finish the line.
  if (firstShortRow === rows.length && !text.endsWith("\n")) {
    throw new FileError(
      `The file seems cut off: it ends in the middle of row ${rows.length}. If the row is whole, put a line break after it.`,
    );
  }

  return { rows, separator, firstShortRow };
}

export function writeCsv(rows: Cell[][], separator: Separator = "comma"): string {
  const guarded = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" && FORMULA.test(cell) ? `'${cell}` : cell)),
  );

  // Quoted too is what would be a separator elsewhere, so that no part of a text starts a cell there.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;|\t]/.test(cell);
  return `${Papa.unparse(guarded, { delimiter: CHARACTERS[separator], newline: "\n", quotes })}\n`;
}

/** Several values in one cell. 1.234 gets a zero, so that it cannot be taken for a thousand and more. */
export function joinList(cells: Cell[]): string {
  const plain = cells.map((cell) =>
    typeof cell === "number" ? String(cell).replace(/\.\d{3}$/, "$&0") : spell(cell),
  );
  return Papa.unparse([plain], { delimiter: ";" });
}

export function splitList(text: string): string[] {
  return Papa.parse<string[]>(closeUp(text, ";"), { delimiter: ";" })
    .data.flat()
    .map((each) => unspell(cleanText(each)))
    .filter(Boolean);
}
