import { quote } from "@/lib/engine/model/values";
import { headingKey, type Column, type Matched } from "./columns";
import { FileError } from "./errors";
import { cleanText, columnLetters } from "./sheet";

/** What the user has said that cells stand for. A column goes by its name, heading or letter. */
export interface MeaningChoices {
  /** By column: one value for every row. */
  set?: Record<string, string>;
  /** By column: what each code in it stands for, which may be nothing. */
  values?: Record<string, Record<string, string>>;
  /** Columns in which 0.15 means 15 percent. */
  percent?: string[];
}

/** The same, for one column. */
export interface Meaning {
  fixed?: string;
  codes?: Map<string, string>;
  isFraction?: boolean;
}

export function positionOfHeading({ headings }: Matched, text: string): number {
  const exact = headings.indexOf(text);
  const byLetter = headings.findIndex((_, position) => columnLetters(position) === text);
  const loose = headings.findIndex((each) => headingKey(each) === headingKey(text));

  return [byLetter, exact].find((position) => position >= 0) ?? loose;
}

export function columnCalled(matched: Matched, text: string): Column | undefined {
  const columns = matched.layout.columns.filter(({ ignored }) => !ignored);
  const isIt = (spelling: string): boolean => headingKey(spelling) === headingKey(text);

  return (
    columns.find(({ name }) => name === text) ??
    matched.columns[positionOfHeading(matched, text)] ??
    columns.find(({ name }) => isIt(name)) ??
    columns.find(({ code, aliases = [] }) => [code, ...aliases].some(isIt))
  );
}

/** For each sheet, the meanings by the code of their column. A choice is for every sheet that it fits. */
export function meaningsOf(
  sheets: Matched[],
  { set = {}, values = {}, percent = [] }: MeaningChoices,
): Map<Matched, Map<string, Meaning>> {
  const all = new Map(sheets.map((matched) => [matched, new Map<string, Meaning>()]));

  function give(text: string, meaning: Meaning): void {
    const offered = (matched: Matched): (Column | undefined)[] =>
      meaning.fixed === undefined ? matched.columns : matched.layout.columns;

    const found = [...all].flatMap(([matched, meanings]) => {
      const column = columnCalled(matched, text);
      return column && offered(matched).includes(column) ? { column, meanings } : [];
    });

    if (found.length === 0) {
      const names = sheets
        .flatMap(offered)
        .flatMap((each) => (each?.ignored === true ? [] : (each?.name ?? [])));
      throw new FileError(
        `No column ${quote(text)} is imported. Choose from: ${[...new Set(names)].join(", ")}.`,
      );
    }

    for (const { column, meanings } of found) {
      if (meaning.isFraction && (column.type ?? "number") !== "number")
        throw new FileError(`${column.name} does not hold numbers, so it cannot be percents.`);

      const earlier = meanings.get(column.code);
      const codes = new Map([...(earlier?.codes ?? []), ...(meaning.codes ?? [])]);
      meanings.set(column.code, { ...earlier, ...meaning, codes });
    }
  }

  for (const [text, fixed] of Object.entries(set)) give(text, { fixed: cleanText(fixed) });
  for (const text of percent) give(text, { isFraction: true });

  for (const [text, codes] of Object.entries(values)) {
    const pairs = Object.entries(codes).map(
      ([code, is]) => [cleanText(code), cleanText(is)] as const,
    );
    give(text, { codes: new Map(pairs) });
  }

  return all;
}
