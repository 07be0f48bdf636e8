import type { Cell } from "../sheet";
import { isoDateCell, numberCell } from "./cells";

/** The part of SheetJS that knows Excel's number formats. */
interface Formatter {
  format(format: string, number: number): string;
  is_date(format: string): boolean;
  get_table(): Record<number, string | undefined>;
}

export type NumberReader = (number: number) => Cell;

/** Gives the reader for a format, by its code or by the number of a built-in one. */
export type NumberFormats = (format: string | number) => NumberReader;

const DAY = 86_400_000;
const LAST_DAY = 2_958_465;
const LONGEST_FORMAT = 255;

/** The built-in dates of East Asia, which SheetJS does not list. */
const ASIAN_DATES = [27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58];

/** Whether a format makes a code of a number, such as 00731, 000-731 or SO-0731, and not an amount. */
function isCode(format: string): boolean {
  const bare = format.replace(/"[^"]*"|\\.|\[[^\]]*\]|[_*]./g, (part) =>
    /^["\\]\S/.test(part) ? "-" : " ",
  );
  return !/[.,%?/e]/i.test(bare) && /00|[0#]-+[0#]/.test(bare);
}

/** SheetJS is large, so it is loaded with the first workbook and not with the server. */
export async function loadNumberFormats(is1904: boolean): Promise<NumberFormats> {
  const formatter = (await import("@e965/xlsx")).SSF as Formatter;
  const dayZero = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const readers = new Map<string | number, NumberReader>();

  const readDate: NumberReader = (days) =>
    Math.abs(days) <= LAST_DAY
      ? isoDateCell(new Date(dayZero + Math.round(days * DAY)).toISOString())
      : numberCell(days);

  function readCode(format: string, number: number): Cell {
    if (!Number.isInteger(number) || number < 0 || number >= 1e15) return numberCell(number);

    try {
      const shown = formatter.format(format, number).trim();
      return shown === String(number) || !/\d/.test(shown) ? number : shown;
    } catch {
      return number;
    }
  }

  function readerOf(given: string | number): NumberReader {
    if (typeof given === "number")
      return ASIAN_DATES.includes(given) ? readDate : readerOf(formatter.get_table()[given] ?? "");

    if (given.length > LONGEST_FORMAT) return numberCell;
    if (formatter.is_date(given)) return readDate;
    return isCode(given) ? (number) => readCode(given, number) : numberCell;
  }

  return (format) => {
    const reader = readers.get(format) ?? readerOf(format);
    readers.set(format, reader);
    return reader;
  };
}
