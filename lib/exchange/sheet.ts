import { Decimal } from "@/lib/engine/model/decimal";
import type { Value } from "@/lib/engine/model/values";

/** An empty cell is "". A date cell is its ISO text, and a yes/no cell is TRUE or FALSE. */
export type Cell = string | number;

export interface Sheet {
  name: string;
  rows: Cell[][];
  isHidden?: boolean;
}

/** Excel shows 15 digits, and what it stores beyond them is the noise of binary fractions. */
export const SPREADSHEET_DIGITS = 15;

const INVISIBLE_ENDS = /^[\u200B\uFEFF]+|[\u200B\uFEFF]+$/g;

export function cleanText(text: string): string {
  return text.replace(INVISIBLE_ENDS, "").trim().normalize();
}

export function isBlankRow(cells: Cell[]): boolean {
  return cells.every((cell) => cell === "");
}

/** As a spreadsheet heads it: 0 is A, and 26 is AA. */
export function columnLetters(position: number): string {
  const last = String.fromCharCode(65 + (position % 26));
  return position < 26 ? last : columnLetters(Math.floor(position / 26) - 1) + last;
}

export function columnPosition(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A value as a cell. Numbers stay numbers, so that no export mistakes -5 for a formula. */
export function cellOf(value: Value | undefined): Cell {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return value ?? "";
}

/** A decimal as a number, unless that would lose digits or take an exponent. */
export function decimalCell(digits: string): Cell {
  const number = Number(Number(digits).toPrecision(SPREADSHEET_DIGITS));
  return Decimal(digits).eq(number) && !String(number).includes("e") ? number : digits;
}
