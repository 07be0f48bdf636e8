import type { Temporal } from "temporal-polyfill";

export type Day = Temporal.PlainDate;

export const WEEKDAYS = [
  "MONDAY",
  "TUESDAY",
  "WEDNESDAY",
  "THURSDAY",
  "FRIDAY",
  "SATURDAY",
  "SUNDAY",
];

export function lastDay(day: Day): Day {
  return day.with({ day: day.daysInMonth });
}

/** As in Oracle, the last day of a month moves to the last day of the other month. */
export function addMonths(day: Day, months: number): Day {
  const moved = day.add({ months });
  return day.day === day.daysInMonth ? lastDay(moved) : moved;
}

/** The first such weekday after the day, never the day itself. Monday is 1. */
export function nextDay(day: Day, weekday: number): Day {
  return day.add({ days: (weekday - day.dayOfWeek + 7) % 7 || 7 });
}

const sameDay = (day: Day): Day => day;
const monthStart = (day: Day): Day => day.with({ day: 1 });
const yearStart = (day: Day): Day => day.with({ month: 1, day: 1 });

/** The formats of TRUNC. Those that depend on a territory's first weekday are left out. */
export const TRUNCATIONS = new Map<string, (day: Day) => Day>([
  ["DD", sameDay],
  ["IW", (day) => day.subtract({ days: day.dayOfWeek - 1 })],
  ["MM", monthStart],
  ["MON", monthStart],
  ["MONTH", monthStart],
  ["Q", (day) => day.with({ month: day.month - ((day.month - 1) % 3), day: 1 })],
  ["YY", yearStart],
  ["YYYY", yearStart],
  ["YEAR", yearStart],
]);
