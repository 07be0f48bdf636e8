import { cleanText, SPREADSHEET_DIGITS, type Cell } from "../sheet";
import { FORMULA_ERROR } from "../spelling";

// What each type of a workbook's cell is read as, in whatever format it was saved.

export function textCell(text: string): Cell {
  return cleanText(text.replace(/\r\n?/g, "\n"));
}

export function flagCell(isSet: boolean): Cell {
  return isSet ? "TRUE" : "FALSE";
}

/** An error that is not known by name must still not pass for a text. */
export function errorCell(text: string): Cell {
  return FORMULA_ERROR.test(text) ? text : "#VALUE!";
}

/** It stays text, and so no time zone can move it. */
export function isoDateCell(text: string): Cell {
  return text.trim().replace(/T00:00:00(\.0+)?Z?$/, "");
}

export function numberCell(number: number): Cell {
  if (!Number.isFinite(number)) return "#NUM!";
  return Number.isSafeInteger(number) ? number : Number(number.toPrecision(SPREADSHEET_DIGITS));
}
