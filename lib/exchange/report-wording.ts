import { countWording, listWording } from "@/lib/engine/model/wording";

/** The outcomes of a row. `also` is a change that the file causes but has no row for. */
export const OUTCOME_NAMES = {
  refused: "Refused",
  added: "Added",
  changed: "Changed",
  removed: "Removed",
  also: "Related changes",
  skipped: "Left out",
  unchanged: "Unchanged",
};

export type Outcome = keyof typeof OUTCOME_NAMES;

/** The column that a file of refused rows has besides its own. An import passes over it. */
export const REASON_HEADING = "Why it was refused";

/** "row 4", "Rules, rows 4–9" */
export function describeRows({ rows = [], sheet }: { rows?: number[]; sheet?: string }): string {
  const [first, last] = [rows[0], rows.at(-1)];
  if (first === undefined || last === undefined) return "";

  const isRun = last - first === rows.length - 1;
  const numbers =
    rows.length === 1
      ? `row ${first}`
      : `rows ${isRun ? `${first}–${last}` : rows.slice(0, 8).join(", ")}`;

  return sheet ? `${sheet}, ${numbers}` : numbers;
}

export interface ReportEntry {
  /** The rows of the file that it comes from. */
  rows?: number[];
  /** Given if the import reads more than one. */
  sheet?: string;
  title: string;
  text?: string;
  /** What is left for an analyst to do. */
  remark?: string;
  /** What a change takes away: the fields that it clears, and the lists that it shortens. */
  loses?: string[];
}

/** "Phone in 3 rows and End Date in 1 row" */
export function describeLosses(losses: { name: string; count: number }[]): string {
  return listWording(losses.map(({ name, count }) => `${name} in ${countWording(count, "row")}`));
}

/** "701 Store records and 1 Territory record" */
export function describeMissing(records: { name: string; count: number }[]): string {
  return listWording(records.map(({ name, count }) => countWording(count, `${name} record`)));
}
