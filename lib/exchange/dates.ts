import { isDay } from "@/lib/engine/model/values";
import type { DateOrder } from "./choices";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

/** Oracle parts a time with points, and SQL Server may put a colon before the milliseconds. */
const CLOCK = /\d{1,2}(?::\d\d(?::\d\d)?|\.\d\d\.\d\d)(?:[.,:]\d+)?\s*(?:[ap]\.?m\.?)?/;
const ZONE = /(?:[a-z]{1,5}|[a-z]+(?:\/[\w-]+)+(?: [a-z]{3,5})?)?\s*(?:[+-]\d\d?(?::?\d\d)?)?/;

/** Dates here are whole days, so a time of day is dropped. The day stays as written, in any zone. */
const TIME = new RegExp(`(?<=\\d)(?:T|,?\\s+)${CLOCK.source}\\s*${ZONE.source}$`, "i");

/** ISO's form without separators: 20270314, or 20270314T093000Z. */
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T\d{4,6}(?:Z|[+-]\d{2,4})?)?$/;

/** As in Oracle's RR format. */
function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return `${Number(year) < 50 ? 20 : 19}${year}`;
}

function monthNumber(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
}

function dayOf(year: string, month: string | number, date: string): string | undefined {
  const day = `${fullYear(year)}-${String(month).padStart(2, "0")}-${date.padStart(2, "0")}`;
  return isDay(day) ? day : undefined;
}

/** The day as `YYYY-MM-DD`, for each order of day and month that it can be read in. */
export function dateReadings(cell: string): Partial<Record<DateOrder, string>> {
  if (cell.length > 80) return {};

  const text = cell.normalize("NFKC").replace(TIME, "").replace(COMPACT, "$1-$2-$3");
  const [first = "", second = "", third = "", ...rest] = text.split(/[\s,./-]+/);
  const either = (day: string | undefined): Partial<Record<DateOrder, string>> => ({
    dmy: day,
    mdy: day,
  });

  if (rest.some(Boolean)) return {};
  if (/^\d{4}$/.test(first)) return either(dayOf(first, monthNumber(second) || second, third));
  if (monthNumber(second)) return either(dayOf(third, monthNumber(second), first));
  if (monthNumber(first)) return either(dayOf(third, monthNumber(first), second));

  // Wherever dates are written with points, the day comes first.
  if (text.includes(".")) return either(dayOf(third, second, first));
  return { dmy: dayOf(third, second, first), mdy: dayOf(third, first, second) };
}
