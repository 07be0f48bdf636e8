import path from "node:path";
import { Temporal } from "temporal-polyfill";

// The command line passes its options to the web app through these variables.

export function dataDirectory(): string {
  return path.resolve(
    /* turbopackIgnore: true */ process.env.ORDERWRIGHT_DATA || "orderwright-data",
  );
}

/** A file that ships with the program, such as a thread's script or a page of the manual. */
export function packageFile(...steps: string[]): string {
  return path.resolve(/* turbopackIgnore: true */ process.env.ORDERWRIGHT_PACKAGE ?? "", ...steps);
}

/** The address that people use, where it is not the one that the server listens on. */
export function publicUrl(): URL | undefined {
  const url = process.env.ORDERWRIGHT_PUBLIC_URL;
  return url ? new URL(url) : undefined;
}

export function timeZone(): string {
  return process.env.ORDERWRIGHT_TIME_ZONE || Temporal.Now.timeZoneId();
}

let known = { moment: "", day: "" };

/** Working out a day in a time zone is slow, and it cannot change within a minute of the clock. */
export function today(): string {
  const moment = `${Math.floor(Date.now() / 60_000)} ${process.env.ORDERWRIGHT_TIME_ZONE}`;
  if (known.moment !== moment)
    known = { moment, day: Temporal.Now.plainDateISO(timeZone()).toString() };

  return known.day;
}

export function now(): string {
  return new Date().toISOString();
}

/** The moment at which a day begins in the configured time zone. */
export function startOfDay(day: string): string {
  return new Date(
    Temporal.PlainDate.from(day).toZonedDateTime(timeZone()).epochMilliseconds,
  ).toISOString();
}

export function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString();
}

const momentFormats = new Map<string | undefined, Intl.DateTimeFormat>();

/** "1 Mar 2027, 14:05" in the configured time zone. */
export function describeMoment(moment: string): string {
  const zone = process.env.ORDERWRIGHT_TIME_ZONE;
  const format =
    momentFormats.get(zone) ??
    new Intl.DateTimeFormat("en-GB", {
      dateStyle: "medium",
      timeStyle: "short",
      timeZone: timeZone(),
    });

  momentFormats.set(zone, format);
  return format.format(new Date(moment));
}
