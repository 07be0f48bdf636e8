import { z } from "zod";
import type { Report } from "./problems";

export const daySchema = z.iso.date("Enter a real date: day, month and year.");

/** When something is in force. Both days are included, and either may be left open. */
export const datesShape = { startDate: daySchema.optional(), endDate: daySchema.optional() };

export interface Period {
  startDate?: string;
  endDate?: string;
}

export function isInForce({ startDate, endDate }: Period, day: string): boolean {
  return day >= (startDate ?? day) && day <= (endDate ?? day);
}

/** Whether the first is in force on every day that the second is. */
export function covers(outer: Period, inner: Period): boolean {
  return (
    (outer.startDate ?? "") <= (inner.startDate ?? "") &&
    (outer.endDate ?? "9999-12-31") >= (inner.endDate ?? "9999-12-31")
  );
}

export function checkPeriod({ startDate, endDate }: Period, report: Report): void {
  if (startDate && endDate && endDate < startDate)
    report.at("endDate").add("INVALID_VALUE", "The end date is before the start date.");
}
