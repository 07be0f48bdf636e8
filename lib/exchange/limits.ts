import { FileError } from "./errors";

export const MEGABYTE = 2 ** 20;

export const LIMITS = {
  megabytes: 50,
  /** What a workbook may unpack to. */
  unpackedMegabytes: 100,
  rows: 250_000,
  columns: 250,
  cells: 5_000_000,
  /** SheetJS reads an .xls workbook whole, at over 500 bytes of memory for each cell with a value. */
  xls: { megabytes: 20, cells: 500_000 },
};

/** Room for a title and the headings, so that the limit is one of rows of data. */
export const MOST_ROWS_ABOVE = 30;

const SPLIT = "Split it, and import the parts one after another.";

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.megabytes * MEGABYTE)
    throw new FileError(`A file has at most ${LIMITS.megabytes} MB. ${SPLIT}`);
}

export function checkExtent(extent: Record<"rows" | "columns" | "cells", number>): void {
  const counted = { ...extent, rows: extent.rows - MOST_ROWS_ABOVE };

  for (const what of ["columns", "rows", "cells"] as const) {
    if (counted[what] <= LIMITS[what]) continue;

    const advice =
      what === "rows" ? SPLIT : "Delete the columns that you do not need, or split it.";
    throw new FileError(
      `A file has at most ${LIMITS[what].toLocaleString("en")} ${what}. ${advice}`,
    );
  }
}
