export interface Page<Row> {
  rows: Row[];
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
}

/** A page's number, perhaps as a URL has it. */
export type WantedPage = string | number | undefined;

/** The page that is asked for, or the nearest that there is. */
export function clampPage(wanted: WantedPage, total: number, pageSize: number): number {
  return Math.max(1, Math.min(Math.floor(Number(wanted)) || 1, Math.ceil(total / pageSize)));
}

/** One page of rows that are all at hand. */
export function slicePage<Row>(all: Row[], wanted: WantedPage, pageSize: number): Page<Row> {
  const page = clampPage(wanted, all.length, pageSize);
  const rows = all.slice((page - 1) * pageSize, page * pageSize);

  return { rows, page, pageSize, total: all.length };
}
