import { quote, type ValueType } from "@/lib/engine/model/values";
import { headingKey, missingColumns, type Matched } from "@/lib/exchange/columns";
import { guessAt, guessNotices, type Guess } from "@/lib/exchange/guesses";
import { REASON_HEADING } from "@/lib/exchange/report-wording";
import { columnLetters, type Sheet } from "@/lib/exchange/sheet";
import type { Proposal } from "./propose-field";

/** As many of a column's values as anyone would give a meaning one by one. */
const MOST_VALUES = 40;
const LONGEST_SHOWN = 120;

export interface ColumnMatch extends Guess {
  letter: string;
  heading: string;
  example: string;
  /** The name of the column that it is read as. */
  column?: string;
  type?: ValueType;
  /** Its first different values. */
  values: string[];
  /** The first that a row was refused for. */
  refused: string[];
  /** What it could become, if it matches nothing. */
  proposal?: Proposal;
}

export interface TableView {
  sheets: string[];
  sheet: string;
  headerRow: number;
  matches: ColumnMatch[];
  columns: string[];
  /** The columns that the file must have, and has not. */
  missing: string[];
}

function firstValues({ sheet, headerRow }: Matched, position: number, most: number): string[] {
  const values = new Set<string>();

  for (let index = headerRow + 1; index < sheet.rows.length && values.size < most; index++) {
    const cell = sheet.rows[index]?.[position] ?? "";
    if (cell !== "") values.add(String(cell));
  }

  return [...values];
}

export function tableView(matched: Matched, all: Sheet[]): TableView {
  const { sheet, layout, headerRow, headings, columns } = matched;

  const matches = headings.map((heading, position): ColumnMatch => {
    const values = firstValues(matched, position, MOST_VALUES);
    const column = columns[position]?.ignored ? undefined : columns[position];

    return {
      letter: columnLetters(position),
      heading: heading.slice(0, LONGEST_SHOWN),
      example: values[0]?.slice(0, LONGEST_SHOWN) ?? "",
      column: column?.name,
      type: column?.type,
      values: column ? values.filter(({ length }) => length <= LONGEST_SHOWN) : [],
      refused: [],
      ...guessAt(matched, position),
    };
  });

  return {
    sheets: all.map(({ name }) => name),
    sheet: sheet.name,
    headerRow: headerRow + 1,
    matches: matches.filter(
      ({ heading, example }) => (heading || example) && heading !== REASON_HEADING,
    ),
    columns: layout.columns.filter(({ ignored }) => !ignored).map(({ name }) => name),
    missing: missingColumns(matched).map(({ name }) => name),
  };
}

/** Says what of the file is not read, so that a misspelled heading does not pass unseen. */
export function noticesOf(matched: Matched[], sheets: Sheet[]): string[] {
  const columns = matched.flatMap(({ headings, columns: found, layout }) =>
    headings.filter(
      (heading, position) =>
        heading &&
        heading !== REASON_HEADING &&
        !found[position] &&
        !layout.ignores?.test(headingKey(heading)),
    ),
  );
  const others = sheets.filter(
    (sheet) => sheet.rows.length > 0 && matched.every((each) => each.sheet !== sheet),
  );

  return [
    ...matched.flatMap(guessNotices),
    ...(columns.length > 0
      ? [`Columns that are not imported: ${columns.map(quote).join(", ")}.`]
      : []),
    ...(others.length > 0
      ? [`Sheets that are not imported: ${others.map(({ name }) => quote(name)).join(", ")}.`]
      : []),
  ];
}
