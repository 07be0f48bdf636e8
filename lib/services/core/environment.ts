import path from "node:path";
import { Temporal } from "temporal-polyfill";

// The command line passes its options to the web app through these variables.

export function dataDirectory(): string {
  return path.resolve(
    /* turbopackIgnore: true */ process.env.ORDERWRIGHT_DATA || "orderwright-data",
  );
}

/** The script of the thread for files, which the build puts beside the command. */
export function workerFile(): string {
  return (
    process.env.ORDERWRIGHT_WORKER ?? path.resolve(/* turbopackIgnore: true */ "dist/worker.js")
  );
}

/** The address that people use, where it is not the one that the server listens on. */
export function publicUrl(): URL | undefined {
  const url = process.env.ORDERWRIGHT_PUBLIC_URL;
  return url ? new URL(url) : undefined;
}

export function timeZone(): string {
  return process.env.ORDERWRIGHT_TIME_ZONE || Temporal.Now.timeZoneId();
}

export function today(): string {
  return Temporal.Now.plainDateISO(timeZone()).toString();
}

export function now(): string {
  return new Date().toISOString();
}

export function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString();
}

/** "1 Mar 2027, 14:05" in the configured time zone. */
export function describeMoment(moment: string): string {
  const format = { dateStyle: "medium", timeStyle: "short", timeZone: timeZone() } as const;
  return new Date(moment).toLocaleString("en-GB", format);
}
