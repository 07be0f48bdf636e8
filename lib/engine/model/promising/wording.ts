import type { Weekday } from "../days";
import type { Bill, Way } from "./supply-chain";

export const WEEKDAY_NAMES: Record<Weekday, string> = {
  mon: "Monday",
  tue: "Tuesday",
  wed: "Wednesday",
  thu: "Thursday",
  fri: "Friday",
  sat: "Saturday",
  sun: "Sunday",
};

export const BILL_TYPES: Record<Bill["type"], string> = {
  standard: "Made",
  model: "Assemble-to-order model",
  configuration: "Stocked configuration",
  kit: "Kit",
};

export const WAY_NAMES: Record<Way["type"], string> = {
  make: "Make",
  transfer: "Transfer",
  buy: "Buy",
};

export const HOOK_NAMES = { preAllocation: "Pre-Allocation", postAtp: "Post-ATP" };

const quantities = new Intl.NumberFormat("en", {
  maximumFractionDigits: 4,
  signDisplay: "negative",
});

export function describeQuantity(quantity: { toString(): string }): string {
  return quantities.format(Number(quantity)).replace("-", "−");
}

/** What to call a supply or demand that has no reference. */
export function movementName(isDemand: boolean, date: string | null | undefined): string {
  return isDemand ? "Demand" : date ? "Supply" : "Stock";
}
