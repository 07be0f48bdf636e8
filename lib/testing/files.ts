import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { describeRows } from "@/lib/exchange/report-wording";
import { readBinaryWorkbook } from "@/lib/exchange/workbooks";
import { runPreview } from "@/lib/services/evaluation/preview/run-preview";
import { exportFile } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import { valueOf } from "./app";

export function importText(caller, text, options = {}) {
  return importFile(caller, Buffer.from(text), { commit: true, ...options });
}

export function importSample(caller, fileName, options = {}) {
  return importText(caller, readFileSync(`public/samples/${fileName}`), { fileName, ...options });
}

/** The counts that are not zero, of an import that has to go through. */
export async function countsOf(importing) {
  const report = await importing;

  expect([report.problem, ...report.entries.refused]).toEqual([undefined]);
  return Object.fromEntries(Object.entries(report.counts).filter(([, count]) => count));
}

/** Each refusal as one line. */
export async function refusalsOf(importing) {
  const report = await importing;

  expect(report.committed).toBe(false);
  return report.problem
    ? [report.problem.text]
    : report.entries.refused.map((entry) =>
        [describeRows(entry), entry.title, entry.text].filter(Boolean).join(": "),
      );
}

export async function exported(caller, what, format?) {
  return valueOf(await exportFile(caller, { what, format })).content;
}

/** A workbook's sheets as they were saved, with long cells still in their parts. */
export async function readWorkbook(bytes) {
  return (await readBinaryWorkbook(bytes)).sheets;
}

/** The header's values of an order on which these were entered. */
export function orderValues(caller, entered, setup = "draft") {
  const edits = Object.entries(entered).map(([attribute, value]) => ({
    action: "set",
    target: {},
    attribute,
    value,
  }));
  const { header } = valueOf(runPreview(caller, { start: { blank: "ORDER" }, edits, setup }));

  return Object.fromEntries(header.fields.map(({ attribute, value }) => [attribute, value]));
}
