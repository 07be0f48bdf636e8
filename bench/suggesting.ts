import assert from "node:assert/strict";
import { getSuggestionsScreen } from "@/lib/services/changes/history/queries";
import { importFile } from "@/lib/services/imports/import-file";
import { csvOf, HEADINGS, inventCompany } from "@/lib/testing/company";
import { newCaller, timeRun } from "./app";
import type { Figure } from "./measure";

async function searchOf(orderCount: number): ReturnType<typeof timeRun> {
  const caller = await newCaller({ empty: true });
  const { customersFile, orders } = inventCompany(1, orderCount, orderCount / 20);
  const files = { Customer: customersFile, "past-orders": csvOf(HEADINGS, orders) };

  for (const [as, text] of Object.entries(files)) {
    const options = { as, createRecords: true, commit: true };
    assert.ok((await importFile(caller, Buffer.from(text), options)).committed);
  }

  const measured = await timeRun(caller, "suggestions");

  assert.equal(getSuggestionsScreen(caller).analysis?.result.suggestions.length, 3);
  return measured;
}

/** An invented company with one customer for every 20 orders, and three habits that the shipped rules miss. */
export async function suggesting(): Promise<Figure[]> {
  const [small, large] = [await searchOf(10_000), await searchOf(100_000)];

  return [
    { what: "suggestions from 100,000 orders", value: large.seconds, unit: "s", atMost: 60 },
    { what: "the server meanwhile, at most", value: large.megabytes, unit: "MB", atMost: 600 },
    { what: "beside 10,000 orders", value: large.seconds / small.seconds, unit: "×", atMost: 12 },
  ];
}
