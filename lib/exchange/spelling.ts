import { columnLetters } from "./sheet";

// Reading a file tidies its text, as people type loosely. So that an export still comes back as it
// was, it spells out each character that would be lost by its number: a space at the end is \u{20}.

const SPELLED = /\\u\{([\dA-F]{1,5}|10[\dA-F]{4})\}/g;

/** What a file cannot hold, and a backslash that would be taken for the start of a spelling. */
const UNSAFE = /[\0\r\p{Surrogate}\p{Noncharacter_Code_Point}]|\\(?=u\{)/gu;
const INVISIBLE_END = /^[\s\u200B]|[\s\u200B]$/g;

/** A letter with what could be joined to it: its accents, or the rest of a Korean syllable. */
const CLUSTER = /[^][\p{Mark}\u1160-\u11FF]*/gu;

export const FORMULA_ERROR =
  /^#(N\/A|NAME\?|GETTING_DATA|UNCALCULATED [A-Z]+\d+|(REF|VALUE|DIV\/0|NULL|NUM|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|PYTHON|EXTERNAL|TIMEOUT)!)$/;

/** Stands for a formula that was saved without its value, so that it is refused only if it is read. */
export function uncalculated(row: number, column: number): string {
  return `#UNCALCULATED ${columnLetters(column)}${row + 1}`;
}

/** Why a cell cannot be read, if a formula has left it without a value. */
export function formulaTrouble(cell: string): string | undefined {
  if (!FORMULA_ERROR.test(cell)) return undefined;
  const [, address] = cell.split(" ");

  return address
    ? `The formula in ${address} was saved without its value. Open the workbook in Excel, and save it again.`
    : "This is the error of a formula, not a value.";
}

/** What Excel makes of a long number, having dropped its last digits. */
export const SHORTENED_NUMBER = /^\d[.,]\d+E\+\d\d$/;

/** How databases write an empty cell. */
export const NULL_WORD = /^(NULL|null|\((null|NULL)\)|\\N)$/;

export function spellCharacter(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
}

export function spellEnds(text: string): string {
  return text.replace(INVISIBLE_END, spellCharacter);
}

function spellLooseAccents(text: string): string {
  if (text === text.normalize()) return text;

  return text.replace(CLUSTER, (cluster) =>
    cluster === cluster.normalize() ? cluster : cluster.replace(/\P{ASCII}/gu, spellCharacter),
  );
}

export function spell(text: string): string {
  // An import would take these for a spreadsheet's accident, and refuse them.
  if (FORMULA_ERROR.test(text) || SHORTENED_NUMBER.test(text))
    return text.replace(/[#+]/, spellCharacter);

  if (NULL_WORD.test(text)) return text.replace(/^./, spellCharacter);

  return spellEnds(spellLooseAccents(text.replace(UNSAFE, spellCharacter)));
}

export function unspell(text: string): string {
  return text.replace(SPELLED, (_, digits: string) => String.fromCodePoint(parseInt(digits, 16)));
}
