import { toDay, weekdayOf, WEEKDAYS, type Day } from "./days";
import type { Calendar } from "./promising/shipping";

/** The days on which a warehouse, a carrier, a site, a resource or a supplier works. */
export class OpenDays {
  private readonly weekdays: boolean[];
  private readonly closedDays: Set<Day>;

  constructor(calendar?: Pick<Calendar, "closedWeekdays" | "closedDates">) {
    this.weekdays = WEEKDAYS.map((weekday) => !calendar?.closedWeekdays.includes(weekday));
    this.closedDays = new Set(calendar?.closedDates.map(toDay));
  }

  has(day: Day): boolean {
    return this.weekdays[weekdayOf(day)] === true && !this.closedDays.has(day);
  }

  onOrAfter(day: Day): Day {
    while (!this.has(day)) day++;
    return day;
  }

  onOrBefore(day: Day): Day {
    while (!this.has(day)) day--;
    return day;
  }

  /** So many open days later. */
  after(day: Day, count: number): Day {
    for (let step = 0; step < count; step++) day = this.onOrAfter(day + 1);
    return day;
  }

  /** An open day to start on, so that `after` is not past `day`. */
  before(day: Day, count: number): Day {
    if (count > 0) day = this.onOrBefore(day);
    for (let step = 0; step < count; step++) day = this.onOrBefore(day - 1);
    return day;
  }

  /** So many open days later, or below zero earlier. With 0, the first open day from `day` on. */
  moved(day: Day, count: number): Day {
    for (let step = 0; step > count; step--) day = this.onOrBefore(day - 1);
    return this.onOrAfter(this.after(day, count));
  }
}

export const ALWAYS_OPEN = new OpenDays();
