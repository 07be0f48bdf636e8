/* eslint-disable no-restricted-globals -- Date is only arithmetic here, and reads no clock */

import { remembering } from "./remembering";

/** A calendar day as a count from 1 January 1970, so that days can be added and compared. */
export type Day = number;

const MILLISECONDS = 86_400_000;

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

// Promising turns the same few days to and fro thousands of times, and `Date` is slow at it.
export const toDay = remembering((date: string): Day => Date.parse(date) / MILLISECONDS);

export const toDate = remembering((day: Day): string =>
  new Date(day * MILLISECONDS).toISOString().slice(0, 10),
);

export function addDays(date: string, days: number): string {
  return toDate(toDay(date) + days);
}

/** The position in `WEEKDAYS`. Day 0 was a Thursday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}
