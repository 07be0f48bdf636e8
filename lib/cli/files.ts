import { closeSync, createReadStream, openSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { checkFileSize } from "@/lib/exchange/limits";
import { openData, type DataOptions } from "@/lib/server/open-data";
import { exportFile, type ExportInput } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import type { ImportInput } from "@/lib/services/imports/options";
import { noteLines, printable, problemLines, refusalLines, resultLines } from "./import-lines";

interface ImportFlags extends DataOptions, Omit<ImportInput, "columns"> {
  column?: Record<string, string>;
  value?: ImportInput["values"];
  newField?: ImportInput["newFields"];
  refused?: string;
  dryRun?: boolean;
  json?: boolean;
}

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

/** Before the import, as afterwards it is too late to find that the rows have nowhere to go. */
function requireWritable(target: string, source: string): void {
  if (path.resolve(target) === path.resolve(source))
    throw new Error("Give --refused another file than the one that is imported.");

  try {
    closeSync(openSync(target, "a"));
  } catch (error) {
    throw new Error(`Cannot write ${target}. ${(error as Error).message}`, { cause: error });
  }
}

export async function importCommand(file: string, flags: ImportFlags): Promise<void> {
  const { refused } = flags;
  const bytes = await readBytes(file);
  if (refused) requireWritable(refused, file);

  const report = await importFile(await openData(flags), bytes, {
    ...flags,
    fileName: path.basename(file),
    columns: flags.column,
    values: flags.value,
    newFields: flags.newField,
    refusedAs: refused ? (/\.xlsx$/i.test(refused) ? "xlsx" : "csv") : undefined,
    commit: !flags.dryRun,
  });

  if (refused && report.refusedFile) writeFileSync(refused, report.refusedFile, "base64");
  for (const line of noteLines(report)) console.error(printable(line));

  if (flags.json) {
    const { committed, counts, entries, notices, problem, kind, missingRecords, losses, recalled } =
      report;
    const result = { kind: kind?.code, committed, counts, entries, notices, problem };

    console.log(
      JSON.stringify({ ok: report.isSound, ...result, missingRecords, losses, recalled }, null, 2),
    );
  }

  const errors = [...problemLines(report), ...refusalLines(report, flags)];
  if (!report.isSound)
    throw new Error([`Nothing was imported from ${file}.`, ...errors].join("\n"));

  for (const line of errors) console.error(line);
  if (!flags.json) console.log(resultLines(report, flags).join("\n"));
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
