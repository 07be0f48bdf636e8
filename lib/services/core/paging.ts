export interface Page<Row> {
  rows: Row[];
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
}

/** The page that a URL asks for, or the nearest that there is. */
export function clampPage(
  wanted: string | number | undefined,
  total: number,
  pageSize: number,
): number {
  return Math.max(1, Math.min(Math.floor(Number(wanted)) || 1, Math.ceil(total / pageSize)));
}
