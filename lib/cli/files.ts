import { createReadStream, statSync } from "node:fs";
import path from "node:path";
import { checkFileSize } from "@/lib/exchange/limits";
import {
  describeRows,
  OUTCOME_NAMES,
  type Outcome,
  type ReportEntry,
} from "@/lib/exchange/report-wording";
import { openData, type DataOptions } from "@/lib/server/open-data";
import { exportFile, type ExportInput } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport } from "@/lib/services/imports/report";

interface ImportFlags extends DataOptions, Omit<ImportInput, "columns"> {
  column?: Record<string, string>;
  dryRun?: boolean;
  json?: boolean;
}

const MOST_REFUSALS = 50;

/** Reads no more than a file may hold, as it can be a pipe or a device without end. */
async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;

  try {
    if (file !== "-") checkFileSize(statSync(file).size);

    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk as Buffer);
      checkFileSize((size += (chunk as Buffer).length));
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      { ENOENT: "There is no such file.", EISDIR: "It is a folder." }[code ?? ""] ?? message;

    throw new Error(`Cannot read ${file}. ${cause}`, { cause: error });
  }

  return Buffer.concat(chunks);
}

function entryLine(outcome: Outcome, entry: ReportEntry): string {
  const where = [describeRows(entry), entry.title].filter(Boolean).join(", ");
  const line = `${OUTCOME_NAMES[outcome]}: ${[where, entry.text].filter(Boolean).join(": ")}${entry.remark ? ` (${entry.remark})` : ""}`;

  // A file's text must not move the cursor or recolour the terminal.
  return line.replace(/\p{Cc}+/gu, " ");
}

function problemLines({ problem, table }: ImportReport): string[] {
  if (!problem) return [];
  if (!problem.option)
    return [
      problem.text,
      ...(table && /column/i.test(problem.text)
        ? ['To say what a column holds, add --column "HEADING=NAME".']
        : []),
    ];

  const choices = Object.entries(problem.choices ?? {}).map(
    ([value, meaning]) => `  --${problem.option} ${value}   ${meaning}`,
  );
  return [
    `${problem.text} Settle it with --${problem.option}${choices.length > 0 ? ":" : ", such as --as CUSTOMER."}`,
    ...choices,
  ];
}

function refusalLines({ counts, entries, hasUnknown }: ImportReport): string[] {
  if (counts.refused === 0) return [];

  return [
    ...entries.refused.slice(0, MOST_REFUSALS).map((entry) => entryLine("refused", entry)),
    ...(counts.refused > MOST_REFUSALS ? [`And ${counts.refused - MOST_REFUSALS} more.`] : []),
    ...(hasUnknown
      ? ["If the missing records are still to come, give their keys and add --allow-unknown."]
      : []),
  ];
}

function resultLines(
  { kind, counts, entries, committed }: ImportReport,
  isDetailed: boolean,
): string[] {
  const outcomes = (Object.keys(counts) as Outcome[]).filter(
    (each) => counts[each] > 0 || ["added", "changed", "unchanged"].includes(each),
  );
  const summary = outcomes
    .map((each) => `${counts[each]} ${OUTCOME_NAMES[each].toLowerCase()}`)
    .join(", ");

  const isListing = kind?.code === "ebs-listing";
  const listed = outcomes.filter((each) => isListing || (isDetailed && each !== "unchanged"));
  const isPending =
    kind?.lands === "draft" && counts.added + counts.changed + counts.removed + counts.also > 0;

  return [
    ...listed.flatMap((outcome) => entries[outcome].map((entry) => entryLine(outcome, entry))),
    `${kind?.name}: ${summary}.`,
    ...(committed ? [] : ["This was a dry run. Nothing was written."]),
    ...(committed && isPending
      ? ["The changes are in the draft. Review them, and generate to make them live."]
      : []),
  ];
}

export async function importCommand(file: string, flags: ImportFlags): Promise<void> {
  const bytes = await readBytes(file);
  const options = {
    ...flags,
    fileName: path.basename(file),
    columns: flags.column,
    commit: !flags.dryRun,
  };
  const report = await importFile(await openData(flags), bytes, options);

  const errors = [...problemLines(report), ...refusalLines(report)];

  for (const notice of report.notices)
    console.error(
      `Note: ${notice.replace("choose another encoding", "give another with --encoding")}`,
    );

  if (flags.json) {
    const { committed, counts, entries, notices, problem, kind } = report;
    const result = { kind: kind?.code, committed, counts, entries, notices, problem };

    console.log(JSON.stringify({ ok: errors.length === 0, ...result }, null, 2));
  }

  if (errors.length > 0)
    throw new Error([`Nothing was imported from ${file}.`, ...errors].join("\n"));
  if (!flags.json) console.log(resultLines(report, flags.dryRun ?? false).join("\n"));
}

export async function exportCommand(
  what: string,
  flags: DataOptions & Omit<ExportInput, "what">,
): Promise<void> {
  const result = await exportFile(await openData(flags), { ...flags, what });
  if (!result.ok) throw new Error(result.problems.map(({ text }) => text).join("\n"));

  const { name, format, content } = result.value;
  if (format === "xlsx" && process.stdout.isTTY)
    throw new Error(`A workbook cannot be shown here. Send it to a file: > ${name}`);

  // A reader such as `head` may stop early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? 0 : 1),
  );
  process.stdout.write(content);
}
