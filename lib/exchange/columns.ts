import { repeats } from "@/lib/engine/model/collections";
import { perObject } from "@/lib/engine/model/remembering";
import { quote, type ValueType } from "@/lib/engine/model/values";
import { foldText, listWording } from "@/lib/engine/model/wording";
import { FileError } from "./errors";
import { LIMITS, MOST_ROWS_ABOVE } from "./limits";
import { resemblances } from "./resemblance";
import { columnLetters, isBlankRow, type Cell, type Sheet } from "./sheet";
import { unspell } from "./spelling";

/** A column that an import knows. */
export interface Column {
  code: string;
  name: string;
  /** Other headings that it may have. */
  aliases?: string[];
  type?: ValueType;
  required?: boolean;
  /** No two rows have the same value, so a heading whose values repeat is no guess for it. */
  isUnique?: boolean;
  /** Expected in a file, but not read. */
  ignored?: boolean;
}

/** The columns of one sheet. */
export interface Layout {
  name: string;
  columns: Column[];
  /** Further headings that are expected, but not read. */
  ignores?: RegExp;
  /** The codes of the columns that say which rows make one thing, and so go in together or not at all. */
  together?: string[];
}

/** A sheet with its headings matched to a layout's columns. */
export interface Matched {
  sheet: Sheet;
  layout: Layout;
  /** From 0. */
  headerRow: number;
  headings: string[];
  /** The column under each heading. */
  columns: (Column | undefined)[];
  /** The column that each heading only resembles. It is read as that if `columns` has it too. */
  guesses: (Column | undefined)[];
}

/** What the user has said, in place of what would be detected. */
export interface ColumnChoices {
  /** From 1. */
  headerRow?: number;
  /** By heading or by column letter: the column's name, or "" to leave it out. */
  columns?: Record<string, string>;
}

/** For columns that users name. Two with one heading would keep an export from being read back. */
export function withDistinctNames(columns: Column[]): Column[] {
  return columns.map((column, index) =>
    columns.findIndex(({ name }) => name === column.name) < index
      ? { ...column, name: `${column.name} (${column.code})` }
      : column,
  );
}

/** A heading without its case, accents, spaces or punctuation. */
export function headingKey(text: string): string {
  return foldText(text).replace(/[^\p{L}\p{N}]/gu, "") || text;
}

const indexOf = perObject((layout: Layout) => {
  const spellings = [
    ({ aliases = [] }: Column) => aliases.map(headingKey),
    ({ code }: Column) => [headingKey(code)],
    ({ name }: Column) => [headingKey(name)],
    ({ name }: Column) => [`=${name}`],
  ];

  // Closer spellings are put in later, and so take the place of the others.
  return new Map(
    spellings.flatMap((spell, order) =>
      layout.columns
        .toReversed()
        .flatMap((column) =>
          spell(column).map((key) => [key, { column, rank: order === 0 ? 1 : 0 }] as const),
        ),
    ),
  );
});

/** Finds a column by heading. A lower rank is a closer match: the very name, a spelling of it, an alias. */
function findColumn(layout: Layout, heading: string): { column: Column; rank: number } | undefined {
  const index = indexOf(layout);

  return heading.length > 200
    ? undefined
    : (index.get(`=${heading}`) ?? index.get(headingKey(heading)));
}

function chosenColumns(
  headings: string[],
  layout: Layout,
  choices: Record<string, string>,
): Map<number, Column | undefined> {
  return new Map(
    Object.entries(choices).map(([heading, name]) => {
      const byLetter = headings.findIndex((_, position) => columnLetters(position) === heading);
      const position =
        byLetter >= 0
          ? byLetter
          : headings.findIndex((each) => headingKey(each) === headingKey(heading));
      if (position < 0) throw new FileError(`The file has no column ${quote(heading)}.`);

      const column = findColumn(layout, name)?.column;
      if (name && !column) {
        throw new FileError(
          `There is nothing called ${quote(name)} to import into. Choose from: ${layout.columns.map((each) => each.name).join(", ")}.`,
        );
      }

      return [position, column];
    }),
  );
}

function matchHeadings(
  headings: string[],
  layout: Layout,
  chosen = new Map<number, Column | undefined>(),
): Matched["columns"] {
  const found = headings.map((heading, position) =>
    chosen.has(position) ? undefined : findColumn(layout, heading),
  );
  const taken = new Set([...chosen.values()]);

  return found.map((match, position) => {
    if (!match || taken.has(match.column)) return chosen.get(position);

    // An alias gives way to the column's own name.
    const isBeaten = found.some(
      (other) => other?.column === match.column && other.rank < match.rank,
    );
    return isBeaten ? undefined : match.column;
  });
}

/** Weight is the code of "Weight in kg", but does not say that it is in kg. */
function saysLess(heading: string, { name, code, aliases = [] }: Column): boolean {
  const key = headingKey(heading);
  const isSpelledOut = [name, ...aliases].some((each) => headingKey(each) === key);

  return !isSpelledOut && key === headingKey(code) && headingKey(name).startsWith(key);
}

/** Whether the file gives that column's unit in another: Weight, and Weight Unit. */
function hasOwnUnit(heading: string, headings: string[]): boolean {
  const starts = ["unit", "uom"].map((word) => headingKey(heading) + word);
  return headings.some((each) => starts.some((start) => headingKey(each).startsWith(start)));
}

/**
 * Adds what the other headings resemble, the closest first. Such a guess is read only where the file
 * would be refused without it, and no other heading is as close. So it never changes a file that fits.
 */
function withGuesses(
  headings: string[],
  layout: Layout,
  chosen: Map<number, Column | undefined>,
  firstRows: Cell[][],
): Pick<Matched, "columns" | "guesses"> {
  const found = matchHeadings(headings, layout, chosen);

  const guesses = headings.map((heading, at) => {
    const column = found[at];
    return column && !chosen.has(at) && saysLess(heading, column) ? column : undefined;
  });
  const columns = headings.map((heading, at) =>
    guesses[at] && hasOwnUnit(heading, headings) ? undefined : found[at],
  );

  const open = headings.map((heading, at) =>
    found[at] || chosen.has(at) || layout.ignores?.test(headingKey(heading)) ? "" : heading,
  );
  const pairs = layout.columns
    .filter((column) => !column.ignored && !found.includes(column))
    .flatMap((column) =>
      resemblances(open, column).flatMap((score, at) => (score > 0 ? { column, at, score } : [])),
    )
    .filter(
      ({ column, at }) =>
        !column.isUnique || new Set(firstRows.map((row) => row[at])).size === firstRows.length,
    )
    .sort((a, b) => b.score - a.score);

  for (const { column, at, score } of pairs) {
    if (guesses[at] || guesses.includes(column)) continue;

    const rivals = pairs.filter((each) => each.column === column && each.score === score);
    guesses[at] = column;
    if (column.required && rivals.length === 1) columns[at] = column;
  }

  return { columns, guesses };
}

export function matchCount({ columns }: Pick<Matched, "columns">): number {
  return new Set(columns.filter(Boolean)).size;
}

function headingsIn(cells: Cell[]): string[] {
  return cells.map((cell) => unspell(String(cell)));
}

/** The row near the top with the most known headings, else the widest: a title has neither. */
function findHeaderRow({ rows }: Sheet, layout: Layout): number {
  const scores = rows.slice(0, MOST_ROWS_ABOVE).map((cells) => {
    const filled = cells.filter((cell) => cell !== "").length;
    const known = matchCount({ columns: matchHeadings(headingsIn(cells), layout) });

    return filled > 1 || rows.length === 1 ? known * LIMITS.columns + filled : (filled + known) / 3;
  });

  return Math.max(0, scores.indexOf(Math.max(...scores)));
}

export function matchSheet(sheet: Sheet, layout: Layout, choices: ColumnChoices = {}): Matched {
  const headerRow = choices.headerRow ? choices.headerRow - 1 : findHeaderRow(sheet, layout);
  const headings = headingsIn(sheet.rows[headerRow] ?? []);
  const chosen = chosenColumns(headings, layout, choices.columns ?? {});

  const firstRows = sheet.rows
    .slice(headerRow + 1, headerRow + 11)
    .filter((row) => !isBlankRow(row));

  return {
    sheet,
    layout,
    headerRow,
    headings,
    ...withGuesses(headings, layout, chosen, firstRows),
  };
}

export function missingColumns({ layout, columns }: Matched): Column[] {
  return layout.columns.filter((column) => column.required && !columns.includes(column));
}

/** Refuses matches that no row could be read by. */
export function checkMatches(matched: Matched): void {
  const { columns, headings, headerRow } = matched;
  const where = matched.sheet.name ? `The sheet ${matched.sheet.name}` : "The file";

  for (const { item, index, first } of repeats(columns, (column) =>
    column?.ignored ? undefined : column?.code,
  )) {
    const letters = [columns.indexOf(first), index].map(columnLetters);
    throw new FileError(
      `Columns ${listWording(letters)} are both taken for ${item?.name}. Leave one of them out.`,
    );
  }

  const missing = missingColumns(matched).map(({ name }) => name);
  if (missing.length > 0) {
    const found = headings.filter(Boolean).slice(0, 12).map(quote).join(", ") || "none";
    throw new FileError(
      `${where} has no column for ${listWording(missing)}. Its headings, in row ${headerRow + 1}, are: ${found}.`,
    );
  }
}
