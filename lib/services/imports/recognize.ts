import { quote } from "@/lib/engine/model/values";
import {
  headingKey,
  matchCount,
  matchSheet,
  missingColumns,
  type Matched,
} from "@/lib/exchange/columns";
import { FileError, Question } from "@/lib/exchange/errors";
import type { ReadFile } from "@/lib/exchange/read-file";
import { resemblances } from "@/lib/exchange/resemblance";
import type { Sheet } from "@/lib/exchange/sheet";
import type { Kind } from "./kind";
import { setupKind } from "./kinds/setup";
import type { ImportOptions } from "./options";

const isComplete = (matched: Matched): boolean => missingColumns(matched).length === 0;

/** Complete before incomplete, then the more columns the better, then a sheet that has the layout's name. */
function scoreOf(matched: Matched): number {
  const isNamed = headingKey(matched.sheet.name) === headingKey(matched.layout.name);
  return Number(isComplete(matched)) * 1000 + matchCount(matched) + Number(isNamed) / 2;
}

function chosenSheet(sheets: Sheet[], name: string): Sheet {
  const sheet =
    sheets.find((each) => each.name === name) ??
    sheets.find((each) => headingKey(each.name) === headingKey(name));
  if (sheet) return sheet;

  throw new FileError(
    `The file has no sheet ${quote(name)}. It has: ${sheets.map((each) => each.name).join(", ") || "one table"}.`,
  );
}

/** For each of a kind's layouts, the sheet that fits it best. The user's choices are for the first. */
export function matchSheets(
  kind: Kind,
  all: Sheet[],
  options: Pick<ImportOptions, "sheet" | "headerRow" | "columns"> = {},
): (Matched | undefined)[] {
  const chosen = options.sheet === undefined ? undefined : chosenSheet(all, options.sheet);
  const sheets = all.filter(({ rows }) => rows.length > 0);

  // Where sheets are parts of one table, choosing one asks for that part alone.
  const layouts = chosen && kind.wholeTable ? kind.layouts.slice(0, 1) : kind.layouts;

  const pairs = layouts
    .flatMap((layout) => sheets.map((sheet) => matchSheet(sheet, layout)))
    .sort(
      (a, b) => Number(b.sheet === chosen) - Number(a.sheet === chosen) || scoreOf(b) - scoreOf(a),
    );

  const taken: Matched[] = [];

  for (const pair of pairs) {
    const isFree = taken.every(
      ({ sheet, layout }) => sheet !== pair.sheet && layout !== pair.layout,
    );

    // A sheet with the layout's name is read as that layout, so that its missing columns are reported.
    const isMeant = taken.length === 0 || isComplete(pair) || pair.sheet.name === pair.layout.name;
    if (isFree && isMeant) taken.push(pair);
  }

  const found = kind.layouts.map((layout) => taken.find((each) => each.layout === layout));
  const first = found.find(Boolean);

  return found.map((each) =>
    each && each === first ? matchSheet(each.sheet, each.layout, options) : each,
  );
}

/** A file's name without its type and date, so that stock-2027-03.csv is called as last month's was. */
export function titleOf(fileName: string): string {
  return headingKey(fileName.replace(/\.\w+$/, "").replace(/[\W\d_]+$/, ""));
}

function isNamedFor({ name, code }: Kind, file: ReadFile, fileName: string): boolean {
  const titles = [titleOf(fileName), ...file.sheets.map((sheet) => headingKey(sheet.name))];
  return [name, `${name}s`, code].some((each) => titles.includes(headingKey(each)));
}

/** Whether a file is named for another kind, or all its headings suit one, as Key and Name do. */
export function couldBeOther(kind: Kind, kinds: Kind[], file: ReadFile, fileName: string): boolean {
  const suits = (each?: Matched): boolean =>
    each !== undefined &&
    isComplete(each) &&
    matchCount(each) === each.headings.filter(Boolean).length;

  return kinds.some(
    (other) =>
      other !== kind &&
      !other.isVariant &&
      (isNamedFor(other, file, fileName) || matchSheets(other, file.sheets).some(suits)),
  );
}

/** Whether a file's headings and name would lead to this kind anyway. */
export function isRecognized(kind: Kind, kinds: Kind[], file: ReadFile, fileName: string): boolean {
  try {
    return recognize(kinds, file, fileName) === kind;
  } catch (error) {
    if (error instanceof Question) return false;
    throw error;
  }
}

/** Whether a file's name is mostly a kind's: Product.csv is like Item, and OfferProduct.csv is not. */
function isCalledAlike({ name }: Kind, fileName: string): boolean {
  const title = titleOf(fileName).replace(/s$/, "");
  const [score = 0] = resemblances([title], { name: name.replace(/s\b/g, "") });

  return score > 0.75 * title.length;
}

/** What a file holds, by its headings and, among equals, by its name. If that is not plain, it asks. */
export function recognize(kinds: Kind[], file: ReadFile, fileName: string): Kind {
  if (file.format === "json") return setupKind;

  const fits = kinds
    .filter(({ isVariant }) => !isVariant)
    .flatMap((kind) => {
      const matched = matchSheets(kind, file.sheets)
        .filter((each) => each !== undefined)
        .filter((each) => isComplete(each) && kind.isLikely?.(each) !== false);
      const sum = (count: (each: Matched) => number): number =>
        matched.reduce((total, each) => total + count(each), 0);

      const known = sum(matchCount);
      return known >= 2
        ? { kind, known, headings: sum(({ headings }) => headings.filter(Boolean).length) }
        : [];
    });

  const best = fits.filter(({ known }) => fits.every((other) => known >= other.known));
  const named = best.filter(({ kind }) => isNamedFor(kind, file, fileName));
  const [only, another] = named.length > 0 ? named : best;

  if (only && !another && (named.length > 0 || only.known * 2 > only.headings)) return only.kind;

  // Two headings among twenty fit by chance.
  const fitting = best.filter(({ known, headings }) => best.length <= 5 && known * 2 >= headings);
  const likely = [
    ...kinds.filter((kind) => isCalledAlike(kind, fileName)),
    ...fitting.map(({ kind }) => kind),
  ];
  const choices = Object.fromEntries(likely.map(({ code, name }) => [code, name]));

  throw new Question("The headings do not show what this file holds.", "as", choices);
}
